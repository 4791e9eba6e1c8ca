import { expect, test } from "vitest";
import { heSigB } from "../../../spec/tgax/definitions/he-sig-b/codec.ts";
import { ru, user } from "./support.ts";

const streams = (...counts: number[]) => counts.map((nsts, at) => user(at + 1, { nsts }));
const at = (bandwidth: number, ...rus: object[]) => ({ bandwidth, rus });
const compressed = (bandwidth: number, ...rus: object[]) => ({ bandwidth, compressed: true, rus });

test.each([
  ["overlapping RUs", at(40, ru(484, 1, [1]), ru(52, 8, [2])), "No two RUs shall share a subcarrier"],
  ["one RU twice", at(20, ru(242, 1, [1]), ru(242, 1, [2])), "rus-disjoint"],
  ["the center RU beside a 996-tone RU", at(80, ru(996, 1, [1]), ru(26, 19, [2])), "rus-disjoint"],
  ["an index past the last", at(80, ru(26, 38, [1])), "ru-in-tone-plan"],
  ["index 0", at(20, ru(242, 0, [1])), "ru-in-tone-plan"],
  ["an RU wider than the PPDU", at(20, ru(484, 1, [1])), "ru-in-tone-plan"],
  ["an RU without users", at(80, ru(996, 1, [])), "ru-has-user"],
  ["MU-MIMO in a 52-tone RU", at(20, ru(52, 1, [1, 2])), "mu-mimo-ru-size"],
  ["nine users", at(40, ru(484, 1, [1, 2, 3, 4, 5, 6, 7, 8, 9])), "at most 8 users"],
  ["five streams for an MU-MIMO user", at(20, ru(242, 1, streams(5, 1))), "mu-mimo-streams"],
  ["nine streams", at(20, ru(242, 1, streams(3, 3, 3))), "mu-mimo-streams"],
  ["streams that rise", at(20, ru(242, 1, streams(1, 2))), "mu-mimo-order"],
  ["one STA on two RUs", at(40, ru(242, 1, [7]), ru(242, 2, [7])), "STA 7: A STA shall not be given more than one RU"],
  ["DCM with MU-MIMO", at(20, ru(242, 1, [1, user(2, { dcm: true })])), "DCM shall not be used with MU-MIMO"],
  ["DCM with MCS 2", at(20, ru(242, 1, [user(1, { dcm: true, mcs: 2 })])), "dcm-mcs"],
  ["DCM with three streams", at(20, ru(242, 1, [user(1, { dcm: true, nsts: 3 })])), "dcm-streams"],
  ["beamforming with MU-MIMO", at(20, ru(242, 1, [1, user(2, { beamformed: true })])), "mu-mimo-not-beamformed"],
  ["a gap", at(20, ru(106, 1, [1]), ru(52, 3, [2])), /26-tone RU 5, 8, 9 unused.*STA-ID 2046/],
  ["five users beside an unused middle RU", at(20, ru(106, 1, [1, 2, 3, 4, 5]), ru(106, 2, [6])), /RU 5 unused.*2046/],
  ["2×996 tones without compression", at(160, ru(1992, 1, [1])), "widest-ru-compressed"],
  ["compression of part of the band", compressed(80, ru(484, 1, [1, 2])), "compressed-full-bandwidth"],
  ["compression of no RU", compressed(80), "compressed-full-bandwidth"],
  ["an uneven compressed split", compressed(40, ru(484, 1, [1, 2], [2, 0])), "compressed-split"],
  ["a split that does not add up", at(40, ru(484, 1, [1, 2], [1, 0])), "split-adds-up"],
  ["a split of a 242-tone RU", at(40, ru(242, 1, [1, 2], [1, 1])), "split-wide-ru"],
  ["a reserved MCS", at(20, ru(242, 1, [user(1, { mcs: 12 })])), "from 0 to 11, not 12"],
  ["a STA-ID of 12 bits", at(20, ru(242, 1, [2048])), "from 0 to 2047"],
  ["a user without an MCS", at(20, ru(242, 1, [{ staId: 1, nsts: 1, coding: "bcc" }])), "users.0.mcs"],
  ["arbitrary bits for a real STA", at(20, ru(242, 1, [user(1, { arbitrary: 3 })])), "Only for the STA-ID 2046"],
  ["a misspelt key", at(20, ru(242, 1, [user(1, { dmc: true })])), "dmc"],
])("refuses %s", (_, input, reason) => {
  expect(() => heSigB.encode(input)).toThrow(reason);
});
