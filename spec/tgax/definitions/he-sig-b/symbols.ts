// From the bits of the content channels to the subcarriers of each OFDM symbol.
import { codec, type Stage } from "draftwright";
import { z } from "zod";
import { bccEncode, puncture } from "../../../common/bcc.ts";
import { type Point, scale } from "../../../common/complex.ts";
import { mapBits, normalize } from "../../../common/constellation.ts";
import { interleave } from "../../../common/interleaver.ts";
import { chunks, itemAt } from "../../../common/lists.ts";
import { duplicate, PILOT_VALUES, pilotPolarity, placeTones } from "../../../common/ofdm.ts";
import { mapWithDcm } from "../dcm/mapping.ts";
import type { Rate } from "../mcs.ts";
import { padded } from "./codec.ts";
import { encodeContent } from "./encode.ts";
import { gamma, SEGMENT_PLAN, sigbMode, sigbModes, sigbOfdm } from "./modes.ts";
import { ppdu } from "./ppdu.ts";

type Mode = Rate & { readonly dcm: boolean };

export const heSigBSymbols = codec({
  id: "he-sig-b-symbols",
  title: "HE-SIG-B subcarriers",
  input: ppdu.extend({
    sigbMcs: z.int().meta({ title: "HE-SIG-B MCS" }),
    sigbDcm: z.boolean().default(false).meta({ title: "HE-SIG-B DCM" }),
  }),
  encode({ sigbMcs: mcs, sigbDcm: dcm, ...input }, stage) {
    sigbMode.enforce({ mcs, dcm }, `MCS ${mcs}${dcm ? " with DCM" : ""}`);
    const mode = sigbModes.get({ mcs, dcm });
    const channels = padded(encodeContent(input), mode.dataBits).map(({ bits }, channel) =>
      modulate(bits, mode, within(stage, `Channel ${channel + 1}`)),
    );
    const { segments } = gamma.get({ bandwidth: input.bandwidth });
    const symbols = itemAt(channels, 0).map((_, n) => {
      const ofChannels = channels.map((channel) => itemAt(channel, n));
      return stage(`Symbol ${n}: duplicated and rotated`, duplicate(ofChannels, segments));
    });
    return { symbols };
  },
});

const within =
  (stage: Stage, part: string): Stage =>
  (label, value) =>
    stage(`${part}, ${label}`, value);

/** The symbols of one padded content channel, each over one 20 MHz segment. */
function modulate(bits: string, mode: Mode, stage: Stage): Point[][] {
  const coded = stage("encoded", bccEncode(stage("padded", bits)));
  return chunks(stage("punctured", puncture(coded, mode.rate)), mode.codedBits).map((symbol, n) => {
    const step: Stage = (label, value) => stage(`symbol ${n}: ${label}`, value);
    const points = normalize(dataPoints(symbol, mode, step), mode.modulation);
    const polarity = pilotPolarity(n + sigbOfdm.value.firstPolarity);
    return step("scaled, with pilots", placeTones(SEGMENT_PLAN, points, PILOT_VALUES, polarity));
  });
}

/** The data tones of one symbol, before K_MOD. */
export function dataPoints(symbol: string, { mcs, dcm, modulation, bitsPerTone }: Mode, stage: Stage): Point[] {
  const interleaved = stage("interleaved", interleave(symbol, sigbOfdm.value.columns, bitsPerTone));
  const mapped = stage("mapped", mapBits(interleaved, modulation));
  const points = dcm ? stage("with DCM", mapWithDcm(interleaved, modulation)) : mapped;
  // BPSK with DCM already has these signs, and a second time would undo them.
  if (mcs === 0 && dcm) return points;
  return stage(
    "with PAPR signs",
    points.map((point, m) => scale(point, m < points.length / 2 ? 1 : (-1) ** m)),
  );
}
