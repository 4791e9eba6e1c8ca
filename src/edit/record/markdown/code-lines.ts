// The lines of a code block, which carry an empty marker at their start.
import { leadingMarker } from "../../../document/dialect/marker-syntax.ts";
import { sliceOf } from "../../../document/range.ts";
import { indentOf, type TypedNode } from "../../markers/markdown/typed-tree.ts";
import { leadOf, lineEnd, lineStart } from "../../splices.ts";
import { type Addition, insertion } from "../additions.ts";
import { markSiblings } from "../siblings.ts";
import type { Sides } from "./sides.ts";
import { unitsOf } from "./traits.ts";

export function markCodeLines(old: TypedNode, now: TypedNode, sides: Sides): Addition[] | undefined {
  const indent = indentOf(sides.now, now.start);
  const markerFor = (kind: "ins" | "del", { start, end, markers }: TypedNode): string =>
    leadingMarker(kind, sides.cids, "line") + (markers.length > 0 || start === end ? "" : " ");
  return markSiblings(unitsOf(sides.old, old.children), unitsOf(sides.now, now.children), {
    inside: () => undefined,
    replace({ removed, added, previous }) {
      const at = previous
        ? lineEnd(sides.now, previous.end)
        : lineStart(sides.now, now.children[0]?.start ?? now.end) - 1;
      return [
        ...removed.map((line) => insertion(at, `\n${indent}${markerFor("del", line)}${sliceOf(sides.old, line)}`)),
        // An empty line may lack the indentation of the others.
        ...added.map((line) =>
          insertion(line.start, indent.slice(leadOf(sides.now, line.start).length) + markerFor("ins", line)),
        ),
      ];
    },
  });
}
