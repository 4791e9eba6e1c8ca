import { child, childrenNamed, type XmlElement } from "../../ooxml/xml.ts";
import type { RunFormat, StyleNames, WordStyle } from "./model.ts";
import { applyFormat, applySettings, type ParagraphSettings, setting } from "./properties.ts";

interface ParagraphStyle extends WordStyle {
  readonly settings: ParagraphSettings;
}

/** The styles of a file, each with what it inherits. */
export class Styles implements StyleNames {
  /** The id of the style of a table that names none. */
  readonly defaultTable: string | undefined;
  readonly #elements: ReadonlyMap<string | undefined, XmlElement>;
  readonly #resolved = new Map<string, ParagraphStyle>();
  readonly #defaultId: string;
  readonly #defaultFormat: RunFormat;
  readonly #defaultSettings: ParagraphSettings;

  constructor(root: XmlElement | undefined) {
    const all = childrenNamed(root, "w:style");
    this.#elements = new Map(all.map((style) => [style.attributes["w:styleId"] ?? "", style]));
    const usual = (type: string): string | undefined =>
      all.find(({ attributes }) => attributes["w:type"] === type && /^(1|true|on)$/.test(attributes["w:default"] ?? ""))
        ?.attributes["w:styleId"];
    this.#defaultId = usual("paragraph") ?? "Normal";
    this.defaultTable = usual("table");
    this.#defaultSettings = applySettings({}, child(child(child(root, "w:docDefaults"), "w:pPrDefault"), "w:pPr"));
    this.#defaultFormat = applyFormat({}, child(child(child(root, "w:docDefaults"), "w:rPrDefault"), "w:rPr"));
  }

  all(): ReturnType<StyleNames["all"]> {
    return Array.from(this.#elements, ([id = "", style]) => ({
      id,
      name: setting(style, "w:name") ?? id,
      type: style.attributes["w:type"] ?? "paragraph",
    }));
  }

  has(id: string): boolean {
    return this.#elements.has(id);
  }

  /** The `w:tblPr` of a table style and of those that it is based on, its own last. */
  tableProperties(id: string | undefined): XmlElement[] {
    return this.#chain(id)
      .flatMap((style) => child(style, "w:tblPr") ?? [])
      .reverse();
  }

  paragraph(id = this.#defaultId): ParagraphStyle {
    const style = this.#resolved.get(id) ?? this.#resolve(id);
    this.#resolved.set(id, style);
    return style;
  }

  /** The format with a character style laid over it. */
  character(base: RunFormat, id: string | undefined): RunFormat {
    return this.#chain(id).reduceRight((format, style) => applyFormat(format, child(style, "w:rPr")), base);
  }

  /** The style, then those that it is based on. */
  #chain(id: string | undefined): XmlElement[] {
    const chain = new Set<XmlElement>();
    let style = this.#elements.get(id);
    for (; style && !chain.has(style); style = this.#elements.get(setting(style, "w:basedOn"))) chain.add(style);
    return [...chain];
  }

  #resolve(id: string): ParagraphStyle {
    const chain = this.#chain(id);
    const stated = chain.length > 0 ? chain.map((style) => setting(style, "w:name") ?? id) : [id];
    const names = stated.map((name) => name.toLowerCase());
    const settings = chain.reduceRight<ParagraphSettings>(
      (base, style) => applySettings(base, child(style, "w:pPr")),
      this.#defaultSettings,
    );
    // Word's own heading styles have their level whether or not the file states it, and templates copy them as H1, H2.
    const level = /^(?:heading ?|h)([1-9])\b/.exec(names[0] ?? "")?.[1];
    return {
      id,
      name: stated[0] ?? id,
      names,
      format: this.character(this.#defaultFormat, id),
      settings: level ? { ...settings, outline: Number(level) } : settings,
    };
  }
}
