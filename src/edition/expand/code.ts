import type { Block, Code, Paragraph } from "../../document/nodes.ts";
import type { SourceCode } from "../../document/source-nodes.ts";
import { plainText } from "../../document/walk.ts";
import { expandInlines } from "./inlines.ts";
import { switchMembers, withOrphans } from "./members.ts";
import type { Scope } from "./scope.ts";
import { tagEnd } from "./tag-block.ts";

export function expandCode({ lang, value, lines: typed }: SourceCode, scope: Scope): Block[] {
  const code: Code = { type: "code", ...(lang && { lang }), value };
  if (!typed) return [code];
  // Unlike a paragraph's, the spaces of a line are kept.
  const { members: lines, orphaned } = switchMembers(typed, scope, ({ children }, within): Paragraph => {
    return { type: "paragraph", children: expandInlines(children, within) };
  });
  const printed = { ...code, value: lines.map(({ children }) => plainText(children)).join("\n"), lines };
  return withOrphans([printed], tagEnd(lines[0], orphaned) ? [] : orphaned);
}
