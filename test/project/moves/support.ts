import { taggedDraft } from "../../../src/changes/tags/tagger.ts";
import { plainText } from "../../../src/document/walk.ts";
import { compose } from "../../../src/edition/compose.ts";
import { createEdition } from "../../../src/edition/edition.ts";
import { loadProject } from "../../../src/project/load.ts";
import { projectWith } from "../../changes/fixture.ts";

const words = (nodes) => plainText(nodes, (node) => (node.type === "tag" ? `(#${node.cids})` : undefined));

function linesOf(node) {
  if (node.type === "heading") return [`${node.number} ${words(node.children)}`];
  if (node.type === "list") return node.children.map((item) => `- ${item.children.flatMap(linesOf).join(" ")}`);
  if (node.type === "table")
    return [
      ...(node.caption ? [words(node.caption.children)] : []),
      ...node.children.map((row) =>
        row.children.map((cell) => words([cell]) + "<".repeat((cell.colSpan ?? 1) - 1)).join("|"),
      ),
    ];
  if (node.type === "figure") return [...node.children.flatMap(linesOf), words(node.caption.children)];
  if (node.type === "bitFigure")
    return node.boxes.map(({ first, last, name, width }) => [first, last, name, width].map(words).join("|"));
  if (node.type === "code") return node.lines?.map(({ children }) => words(children)) ?? node.value.split("\n");
  return [words([node])];
}

/** A project whose clause "1 General" holds this text. The CIDs 1 to 9 are approved. */
export function switchable(text: string, more = {}, definitions = "") {
  const root = projectWith(definitions, text, [], more);
  const project = loadProject(root);
  const lines = ({ document }) => document.children.flatMap(linesOf).slice(1);
  const edition = (without) => createEdition(project, { without });
  return {
    root,
    project,
    /** Its lines below the first heading, with these CIDs off. */
    without: (...cids: number[]) => lines(compose(edition(cids))),
    tagged: () => lines(taggedDraft(edition([]))),
    findings: (...cids: number[]) =>
      [...project.findings, ...compose(edition(cids)).findings].map(
        ({ severity, rule, line, message }) => `${severity} ${rule} ${line}: ${message}`,
      ),
  };
}
