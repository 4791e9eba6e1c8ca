import { errorAt, type Finding } from "../findings.ts";
import { FENCE_NAMES, LIMITS } from "./syntax.ts";

const FENCE = new RegExp(`^:{3,}(?:(${FENCE_NAMES.join("|")})\\b|[ \\t]*$)`, "gm");

/** remark reads the rest of the file again for each unclosed fence, so too many are refused before it starts. */
export function runawayFences(source: string, file: string, firstLine: number): Finding | undefined {
  let [start, open] = [0, 0];
  for (const fence of source.matchAll(FENCE)) {
    if (fence[1] === undefined && open > LIMITS.nesting) break;
    if (open === 0) start = fence.index;
    open = fence[1] === undefined ? 0 : open + 1;
  }
  if (open <= LIMITS.nesting) return undefined;
  const line = firstLine + source.slice(0, start).split("\n").length - 1;
  const message = `${open} fences open from here with no closing ":::" between them; the limit of nesting is ${LIMITS.nesting}.`;
  return errorAt("limit", message, { file, line, column: 1 });
}
