import { changeKey, citeChange } from "../../../document/changes.ts";
import { moveMarker } from "../../../document/dialect/marker-syntax.ts";
import { rangeOf } from "../../../document/range.ts";
import { findMoves } from "../../../project/moves/find.ts";
import { typedFilesOf } from "../../markers/moves/files.ts";
import { applySplices } from "../../splices.ts";
import type { Change } from "../versions.ts";

/** A move that has stayed under its heading need not name it. */
export function withoutNeedlessFrom(file: string, text: string, { cids, names }: Change): string {
  if (!text.includes(":move[")) return text;
  const { moves, findings } = findMoves(typedFilesOf(new Map([[file, text]]), names));
  const splices = moves.flatMap(({ marker, quote, scope, block, origin }) => {
    const isFound = quote.from !== undefined && !findings.some(({ line }) => line === marker.at.line);
    const isNeedless = isFound && block.section === origin.first.section && changeKey(marker.cids) === changeKey(cids);
    return isNeedless
      ? { ...rangeOf(marker), text: moveMarker({ ...quote, from: undefined }, citeChange(cids, names), scope) }
      : [];
  });
  return applySplices(text, splices);
}
