// What a change says, for the vote on it.
import { CodeContent } from "./code/content.ts";
import type { IsOn } from "./code/switches.ts";
import { joinedContent, lineContent, partsOf } from "./content.ts";
import { stringContent } from "./definitions.ts";
import type { Change, MarkedText } from "./model.ts";
import type { ParsedSources } from "./parsed-sources.ts";

function markedContent({ node, picture }: MarkedText, state: IsOn): string {
  const reading = { state, picture };
  if (node.type === "change") return lineContent(node.children, reading);
  const marked = node.type === "blockChange" ? node.children : [{ ...node, markers: [] }];
  return joinedContent(partsOf(marked, reading));
}

/** Code counts with the constants that it names. A function that it calls may be tidied up without a new vote. */
export function changeContent(change: Change, isOn: IsOn, sources: ParsedSources): string {
  if ("marker" in change) return change.marker.kind + markedContent(change, isOn);
  const code = new CodeContent({ isOn, text: (value) => stringContent(value, isOn, sources), followsCode: false });
  return JSON.stringify([change.was, change.now].map((side) => code.of(side, change.scope)));
}
