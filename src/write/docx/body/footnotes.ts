import type { Footnote } from "../../../document/nodes.ts";
import { plainText } from "../../../document/walk.ts";
import { namespaceAttributes } from "../../../ooxml/namespaces.ts";
import { declaration } from "../../../ooxml/xml-write.ts";
import { closedFlowXml, line } from "./flow.ts";
import { trackRuns, unmoved } from "./revisions.ts";
import { bookmark, field, runProperties, textRun } from "./runs.ts";
import type { RunScope, Scope, Writer } from "./writer.ts";

const noteBookmark = (id: number): string => `_RefNote${id}`;

/** Word cites a footnote again with a cross-reference to its first mark. */
function repeatedMark(id: number, outer: RunScope, writer: Writer): string {
  const scope: RunScope = { ...outer, format: { style: "FootnoteReference" } };
  return field(`NOTEREF ${noteBookmark(id)} \\f \\h`, textRun(String(id), scope, writer), scope, writer);
}

export function footnote(node: Footnote, outer: RunScope, writer: Writer): string {
  const { children } = node;
  // Word has no footnotes to footnotes.
  if (outer.inFootnote) return textRun(` (${plainText(children).replaceAll("\n", " ")})`, outer, writer);
  const id = writer.footnotes.length + 1;
  const earlier = writer.repeatedFootnotes.earlier(node, outer.revision?.kind, id);
  if (earlier) return repeatedMark(earlier, outer, writer);
  const scope: Scope = {
    style: "FootnoteText",
    width: writer.page.width,
    revision: unmoved(outer.revision),
    inFootnote: true,
  };
  const look = runProperties({ style: "FootnoteReference" }, writer);
  const number = `<w:r>${look}<w:footnoteRef/></w:r>${textRun(" ", scope, writer)}`;
  const pieces = writer.blocks(children, scope);
  const [first] = pieces;
  if (typeof first === "object") first.runs = trackRuns(number, scope.revision, writer) + first.runs;
  else pieces.unshift(line(scope.style, "", number, scope, writer));
  writer.footnotes.push(`<w:footnote w:id="${id}">${closedFlowXml(pieces, scope, writer)}</w:footnote>`);
  const mark = `<w:r>${look}<w:footnoteReference w:id="${id}"/></w:r>`;
  return node.key === undefined ? mark : bookmark(noteBookmark(id), mark, writer);
}

export function footnotesXml({ footnotes }: Writer): string {
  const rules = ["separator", "continuationSeparator"].map(
    (type, index) => `<w:footnote w:type="${type}" w:id="${index - 1}"><w:p><w:r><w:${type}/></w:r></w:p></w:footnote>`,
  );
  return `${declaration}<w:footnotes${namespaceAttributes}>${rules.join("")}${footnotes.join("")}</w:footnotes>`;
}
