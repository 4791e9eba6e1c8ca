import { expect, test } from "vitest";
import { splits } from "../../../spec/tgax/definitions/annex/allocations.ts";
import { lci, lciExample } from "../../../spec/tgax/definitions/annex/lci.ts";
import { heCapabilities, heCapabilitiesExample } from "../../../spec/tgax/definitions/capabilities.ts";
import { userBlockEnd } from "../../../spec/tgax/definitions/he-sig-b/block-end.ts";
import { commonField } from "../../../spec/tgax/definitions/he-sig-b/common-field.ts";
import { ruAllocation } from "../../../spec/tgax/definitions/he-sig-b/ru-allocation.ts";
import { spatialConfiguration } from "../../../spec/tgax/definitions/he-sig-b/spatial-configuration.ts";
import { RU_SIZES, rusOf } from "../../../spec/tgax/definitions/ru/tone-plan.ts";
import { spatialRows } from "./support.ts";

// Origin: he-ru.cc of ns-3.
test("the tone plan has the published RUs", () => {
  expect([20, 40, 80, 160].map((bandwidth) => RU_SIZES.map((size) => rusOf(bandwidth, size).length))).toEqual([
    [9, 4, 2, 1, 0, 0, 0],
    [18, 8, 4, 2, 1, 0, 0],
    [37, 16, 8, 4, 2, 1, 0],
    [74, 32, 16, 8, 4, 2, 1],
  ]);
  const runs = (bandwidth: number, size: number, index: number) => rusOf(bandwidth, size)[index - 1].runs.flat();
  expect(runs(20, 52, 2)).toEqual([-68, -17]);
  expect(runs(40, 26, 5)).toEqual([-136, -111]);
  expect(runs(80, 106, 7)).toEqual([260, 365]);
  expect(runs(160, 26, 56)).toEqual([496, 508, 516, 528]);
  expect(runs(160, 1992, 1)).toEqual([-1012, -515, -509, -12, 12, 509, 515, 1012]);
});

test("the RU Allocation table has each value once, and its meanings are the published ones", () => {
  expect(ruAllocation.rows.map(({ code }) => code)).toEqual([...Array(256).keys()]);
  expect(ruAllocation.rows.filter(({ entries }) => entries.length === 0)).toHaveLength(12 + 40);
  const meaning = (code: number) =>
    ruAllocation
      .get({ code })
      .entries.map(({ size, userFields }) => `${size}×${userFields}`)
      .join(" ");
  expect([6, 26, 49, 107, 114, 150, 215].map(meaning)).toEqual([
    "26×1 26×1 52×1 26×1 52×1 26×1 26×1",
    "106×3 52×1 52×1",
    "52×1 26×1 26×1 26×1 106×2",
    "106×3 106×4",
    "484×0",
    "106×3 26×1 106×7",
    "996×8",
  ]);
});

test.each([2, 3, 4, 5, 6, 7, 8])("the spatial configurations of %i users are the published ones", (users) => {
  const rows = spatialConfiguration.rows.filter((row) => row.users === users);
  expect(rows.map(({ value, streams }) => [value, streams])).toEqual([...spatialRows(users).entries()]);
});

test("the CRC gives the standard's example, as u-blox/ubx-v2x quotes it", () => {
  expect(userBlockEnd.encode({}, { after: "110111000000001000000110000000000010011010" }).bits).toBe("0111000000");
});

test("the Common field at 20 MHz is as in pellegre/libcrafter", () => {
  const bits = [0, 1, 15, 24].map((code) => commonField.encode({ bandwidth: 20, ruAllocation: [code] }).bits);
  expect(bits).toEqual(["000000000000000000", "100000001000000000", "111100001101000000", "000110000100000000"]);
});

test("each split of two users has the values 114, 200 and 201, sent LSb first", () => {
  expect(splits.rows.map(({ subfields }) => subfields)).toEqual([
    ["10010011", "01001110"],
    ["00010011", "00010011"],
    ["01001110", "10010011"],
  ]);
});

// Origin: LciTest.java of googleinterns/wifirtt.
test("the LCI field holds the example and its extremes", () => {
  expect(lci.encode(lciExample.input).hex).toBe("52 83 4d 12 ef d2 b0 8b 9b 4b f1 cc 2c 00 00 41");
  const least = {
    latitudeUncertainty: 34,
    latitude: -90,
    longitudeUncertainty: 34,
    longitude: -180,
    altitude: -2097152,
  };
  const hex = "22 00 00 00 d3 22 00 00 00 a6 e0 01 00 00 80 41";
  expect(lci.encode({ ...least, altitudeType: "unknown", altitudeUncertainty: 30, datum: "wgs84" }).hex).toBe(hex);
  expect(lci.decode({ hex })).toMatchObject(least);
  expect(() => lci.encode({ ...lciExample.input, latitude: 90.001 })).toThrow("latitude");
});

test("the DCM capabilities are in B5 to B7", () => {
  // B1, then QPSK as 2 from B5 on, then B7.
  expect(heCapabilities.encode(heCapabilitiesExample.input).hex).toBe("c2 00");
  expect(heCapabilities.decode({ hex: "20 00" })).toMatchObject({ dcmConstellation: "bpsk", dcmStreams: 1 });
});
