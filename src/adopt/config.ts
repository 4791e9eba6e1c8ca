import { parse } from "node:path";
import type { WordBlock, WordDocument } from "../office/docx/model.ts";
import { blocksText } from "../office/docx/text.ts";
import { capitalised } from "../support/capitalised.ts";
import { squeezed } from "../support/squeezed.ts";
import type { Chosen } from "./layouts/choose.ts";
import { viewName } from "./layouts/views.ts";
import { hasStyle, isBlankBlock } from "./line.ts";
import { TEMPLATE_FILE } from "./look/template.ts";
import type { StyleChanges } from "./style.ts";
import { literal, object, property, stacked } from "./typescript.ts";

const DRAFT_NAME = /(?<![A-Za-z\d])D\d+\.\d+(?!\d)/;

export interface Cover {
  readonly title: string;
  readonly group?: string;
  readonly draft: string;
  /** The blocks that the title page prints from now on. */
  readonly taken: ReadonlySet<WordBlock>;
}

/** The title, the group and the draft's name, from the first paragraphs or else from what surrounds the text. */
export function readCover(
  word: WordDocument,
  body: readonly WordBlock[],
  file: string,
  draft: string | undefined,
): Cover {
  const [first, second] = body.filter((block) => !isBlankBlock(block));
  const line = (block: WordBlock | undefined, style: RegExp): string =>
    block?.type === "paragraph" &&
    hasStyle(block, style) &&
    !block.revision &&
    block.runs.every((run) => run.type === "text" && !run.revision && !run.format.hidden)
      ? squeezed(blocksText([block]))
      : "";
  const title = line(first, /^title$/);
  const subtitle = title && line(second, /^subtitle$/);
  const { name } = parse(file);
  const found =
    draft ?? DRAFT_NAME.exec([subtitle, title, blocksText(word.headers), name.toUpperCase()].join("\n"))?.[0] ?? "D1.0";
  const group = ` ${subtitle}`.endsWith(` ${found}`) ? subtitle.slice(0, -found.length).trim() : undefined;
  const taken = [title ? first : undefined, group === undefined ? undefined : second].filter(
    (block) => block !== undefined,
  );
  return { title: title || word.title || name, group, draft: found, taken: new Set(taken) };
}

const record = (entries: Iterable<[string, unknown]>): string[] =>
  [...entries].map(([key, value]) => property(key, literal(String(value))));

function waiver({ id, main }: Chosen): string {
  const reason = `${capitalised(viewName(main))} is typed in its clause: change it with the layout.`;
  return object(record(Object.entries({ rule: "never-printed", match: `"${id}"`, reason })), 6);
}

/** The text of `draft.config.ts`. */
export function configSource(
  { title, group, draft }: Cover,
  pins: ReadonlyMap<string, string>,
  style: StyleChanges,
  unprinted: readonly Chosen[],
): string {
  const name = property("name", literal(draft));
  const working = pins.size > 0 ? stacked("{", [name, stacked("numbers: {", record(pins), "}")], "}") : `{ ${name} }`;
  const parts = Object.entries(style).flatMap(([part, changes]) =>
    Object.keys(changes).length > 0
      ? property(
          part,
          object(
            Object.entries(changes).map(([key, value]) =>
              property(key, typeof value === "string" ? literal(value) : String(value)),
            ),
            16,
          ),
        )
      : [],
  );
  const properties = [
    property("title", literal(title)),
    group ? property("group", literal(group)) : "",
    pins.size > 0 ? stacked("drafts: [", [working], "]") : `drafts: [${working}]`,
    property("template", literal(TEMPLATE_FILE)),
    parts.length > 0 ? stacked("style: {", parts, "}") : "",
    unprinted.length > 0 ? stacked("waivers: [", unprinted.map(waiver), "]") : "",
  ];
  return `import { project } from "draftwright";\n\nexport default project(${stacked("{", properties.filter(Boolean), "}")});\n`;
}
