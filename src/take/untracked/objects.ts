// Untracked differences that words do not show. They are only listed, as saving a file may alter equations and pictures.
import { toLatex } from "../../adopt/math/latex.ts";
import type { Equation, Image, InlineMath } from "../../document/nodes.ts";
import { sameBytes } from "../../edit/plan.ts";
import type { WordDocument, WordRun } from "../../office/docx/model.ts";
import { runsText } from "../../office/docx/text.ts";
import { pictureSize } from "../../office/picture-size.ts";
import type { Matching } from "../match/matching.ts";
import { placeName } from "../place/context.ts";
import type { Unplaced } from "../place/placement.ts";
import type { PrintedLine } from "../printed/units.ts";
import { overlaps, readable } from "../text.ts";

const TRACK_IT = "Ask for it as a tracked change, or edit the source.";

/** Commands print letters in one spelling and not in another, so this has only digits and the commonest signs. */
const signsOf = (text: string): string => [...(text.replaceAll("−", "-").match(/[\d+=-]/g) ?? [])].sort().join("");

const lettersOf = (latex: string): string =>
  [...(latex.replace(/\\(?:begin|end)\{[^}]*\}(?:\{[lcr|]*\})?|\\[a-z]+/gi, "").match(/[a-z]/gi) ?? [])]
    .sort()
    .join("");

/** Another spelling, as `sin` for `\sin`, changes the number of letters. One letter typed for another does not. */
function hasOtherLetter(a: string, b: string): boolean {
  const [ours, theirs] = [lettersOf(a), lettersOf(b)];
  return ours.length === theirs.length && ours !== theirs;
}

function differs(run: WordRun, node: Equation | InlineMath | Image, { draft }: Matching, word: WordDocument): boolean {
  if (run.type === "math" && node.type !== "image") {
    const typed = node.value.replace(
      /\\(?:h?space|kern|mkern|mskip)\*?\{?[-\d.]+[a-z]{2}\}?|\\\\\[[^\]]*\]|\\begin\{alignedat\}\{\d+\}/g,
      "",
    );
    if (hasOtherLetter(toLatex(run.omml), typed)) return true;
    return signsOf(runsText([run])) !== signsOf(typed) && signsOf(toLatex(run.omml)) !== signsOf(typed);
  }
  if (run.type !== "graphic" || node.type !== "image" || node.original || node.asset.endsWith(".svg")) return false;
  const [ours, theirs] = [word.part(run.picture ?? ""), draft.document.assets.get(node.asset)];
  if (!ours || !theirs || sameBytes(ours, theirs)) return false;
  const [a, b] = [pictureSize(ours), pictureSize(theirs)];
  return a?.type === b?.type || a?.width !== b?.width || a?.height !== b?.height;
}

const objectsOf = ({ node, spans }: PrintedLine): (Equation | InlineMath | Image)[] =>
  [node, ...spans.map((span) => span.node)].filter(
    (one) => one.type === "math" || one.type === "inlineMath" || one.type === "image",
  );

export function changedObjects(matching: Matching, word: WordDocument): Unplaced[] {
  return [...matching.places].flatMap(([item, place]): Unplaced[] => {
    const { unit } = item;
    if (unit.type === "row" && place.type === "row") {
      const matched = new Set(unit.cells.map((cell) => matching.cells.get(cell)));
      const lost = place.cells.filter((cell) => cell.text !== "" && !matched.has(cell));
      const reason = `The file's row lacks this cell of ${placeName(place, matching)}, and tracks no change. Delete the words of a column, and leave the column.`;
      return lost.map(({ text }) => ({ text: `[-${readable(text)}-]`, reason }));
    }
    if (unit.type !== "stretch" || place.type !== "line" || !item.text.includes("\ufffc")) return [];
    const runs = unit.runs.old.flatMap((placed) =>
      overlaps(placed, item) && (placed.run.type === "math" || placed.run.type === "graphic") ? placed.run : [],
    );
    const nodes = objectsOf(place);
    return runs.flatMap((run, index) => {
      const node = runs.length === nodes.length ? nodes[index] : undefined;
      if (!node || run.revision || !differs(run, node, matching, word)) return [];
      const [text, what] = run.type === "math" ? [`$${toLatex(run.omml)}$`, "equation"] : ["▯", "picture"];
      return {
        text,
        reason: `This ${what} differs from the draft's in ${placeName(place, matching)}, and tracks no change. ${TRACK_IT}`,
      };
    });
  });
}
