import type { Footnote } from "../../../document/nodes.ts";
import { plainText } from "../../../document/walk.ts";
import { namespaceAttributes } from "../../../ooxml/namespaces.ts";
import { declaration } from "../../../ooxml/xml-write.ts";
import { closedFlowXml, line } from "./flow.ts";
import { trackRuns } from "./revisions.ts";
import { runProperties, textRun } from "./runs.ts";
import type { RunScope, Scope, Writer } from "./writer.ts";

export function footnote({ children }: Footnote, outer: RunScope, writer: Writer): string {
  // Word has no footnotes to footnotes.
  if (outer.inFootnote) return textRun(` (${plainText(children).replaceAll("\n", " ")})`, outer, writer);
  const scope: Scope = { style: "FootnoteText", width: writer.page.width, revision: outer.revision, inFootnote: true };
  const look = runProperties({ style: "FootnoteReference" }, writer);
  const number = `<w:r>${look}<w:footnoteRef/></w:r>${textRun(" ", scope, writer)}`;
  const pieces = writer.blocks(children, scope);
  const [first] = pieces;
  if (typeof first === "object") first.runs = trackRuns(number, scope.revision, writer) + first.runs;
  else pieces.unshift(line(scope.style, "", number, scope, writer));
  const id = writer.footnotes.length + 1;
  writer.footnotes.push(`<w:footnote w:id="${id}">${closedFlowXml(pieces, scope, writer)}</w:footnote>`);
  return `<w:r>${look}<w:footnoteReference w:id="${id}"/></w:r>`;
}

export function footnotesXml({ footnotes }: Writer): string {
  const rules = ["separator", "continuationSeparator"].map(
    (type, index) => `<w:footnote w:type="${type}" w:id="${index - 1}"><w:p><w:r><w:${type}/></w:r></w:p></w:footnote>`,
  );
  return `${declaration}<w:footnotes${namespaceAttributes}>${rules.join("")}${footnotes.join("")}</w:footnotes>`;
}
