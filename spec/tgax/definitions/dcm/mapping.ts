import { cid, figure, Refusal } from "draftwright";
import { conjugate, type Point, scale } from "../../../common/complex.ts";
import { MODULATIONS, type Modulation, pointOf } from "../../../common/constellation.ts";
import { chunks, itemAt, range } from "../../../common/lists.ts";

/** The point that one tone's bits give on tone `q` of the upper half. */
type Copy = (bits: string, q: number) => Point;

const COPIES: Partial<Record<Modulation, Copy>> = {
  QPSK: (bits) => conjugate(pointOf(bits)),
  ...cid("@dcm", {
    now: {
      BPSK: (bits: string, q: number) => scale(pointOf(bits), (-1) ** q),
      "16-QAM": (bits: string) => pointOf(bits.replace(/(.)(.)/g, "$2$1")),
    },
  }),
};

/** The lower half of the data tones and then the upper half, before K_MOD. */
export function mapWithDcm(bits: string, modulation: Modulation): Point[] {
  const copy = COPIES[modulation];
  if (!copy) throw new Refusal(`This draft defines no DCM mapping for ${modulation}.`);
  const groups = chunks(bits, MODULATIONS[modulation].bitsPerTone);
  return [...groups.map(pointOf), ...groups.map((group, k) => copy(group, k + groups.length))];
}

export const constellations = (["QPSK", "16-QAM"] as const)
  .filter((modulation) => modulation in COPIES)
  .map((modulation) =>
    figure({
      id: `dcm-${modulation.toLowerCase()}`,
      title: `${modulation} constellations with DCM`,
      draw() {
        const { bitsPerTone } = MODULATIONS[modulation];
        const labels = range(0, 2 ** bitsPerTone - 1).map((value) => value.toString(2).padStart(bitsPerTone, "0"));
        return ["Lower half", "Upper half"].map((title, half) => ({
          type: "scatter",
          title,
          xTitle: "I",
          yTitle: "Q",
          points: labels.map((label) => {
            const [x, y] = itemAt(mapWithDcm(label, modulation), half);
            return { x, y, label };
          }),
        }));
      },
    }),
  );
