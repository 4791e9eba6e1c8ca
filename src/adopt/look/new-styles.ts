import { styleClass, styleSpelling } from "../../document/style-classes.ts";
import type { StyleNames } from "../../office/docx/model.ts";
import { tag } from "../../ooxml/xml-write.ts";
import { styleNames } from "../../write/docx/style-names.ts";

/** The styles that the template gets for formatting that the file applies by hand. */
export class NewStyles {
  readonly xml: string[] = [];
  readonly #given: StyleNames;
  /** The first style of each spelling, which is the one that a class names. */
  readonly #firstIds = new Map<string, string>();
  readonly #taken: Set<string>;

  constructor(given: StyleNames) {
    this.#given = given;
    for (const { id, name } of given.all().toReversed()) this.#firstIds.set(styleSpelling(name), id);
    const names = [...given.all().flatMap(({ id, name }) => [id, name]), ...Object.values(styleNames)];
    this.#taken = new Set(names.map(styleSpelling));
  }

  /** The name of the style `baseId` with this formatting laid over it. `words` tell it from that style. */
  nameFor(
    type: "paragraph" | "table",
    baseId: string | undefined,
    words: readonly string[],
    formatting: string,
  ): string {
    const base = this.#given.all().find(({ id }) => id === baseId);
    if (base && !formatting && this.#firstIds.get(styleSpelling(base.name)) === baseId) return base.name;
    const isBare = type === "table" && (!base || base.name === styleNames.TableNormal);
    const stem = [isBare ? "Table" : (base?.name.split(",")[0] ?? "Text"), ...words].join(" ");
    let name = stem;
    for (let count = 2; this.#taken.has(styleSpelling(name)); count++) name = `${stem} ${count}`;
    this.#taken.add(styleSpelling(name));
    const links = tag("w:name", { "w:val": name }) + (base ? tag("w:basedOn", { "w:val": base.id }) : "");
    const attributes = { "w:type": type, "w:customStyle": 1, "w:styleId": styleClass(name).replaceAll("-", "") };
    this.xml.push(tag("w:style", attributes, `${links}<w:qFormat/>${formatting}`));
    return name;
  }
}
