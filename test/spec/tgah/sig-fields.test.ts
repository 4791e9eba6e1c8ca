import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { sig1Mhz } from "../../../spec/tgah/definitions/sig-1mhz.ts";
import { sig1MhzSymbols } from "../../../spec/tgah/definitions/sig-1mhz-symbols.ts";
import { sigAMu, sigAMuExample, sigASu } from "../../../spec/tgah/definitions/sig-a.ts";
import { sigB, sigBEncoderInput } from "../../../spec/tgah/definitions/sig-b.ts";
import { sigShort } from "../../../spec/tgah/definitions/sig-short.ts";
import { balloted, published, working } from "./editions.ts";

describe("the 1 MHz SIG field", () => {
  // From the routines of irongiant33/gr-ieee802-11, which follow the published bit order.
  const values = { mcs: 3, aggregation: true, length: 37, ackIndication: "other", doppler: true };
  const bits = "000010111001101001000110100101000000";
  const coded = "000000001101000101111110111100100101100100110001111001011010011101111011";
  const interleaved =
    "010011000011011000001000010010011100011100100111100111101111000010111010100001001110000001101110110100110000001111010101010100111110011111110110";

  test("has the published bits with CID 873", () => {
    expect(published.get(sig1Mhz).encode(values).bits).toBe(bits);
    const { output, stages } = published.get(sig1MhzSymbols).run(values);
    expect(stages[1].value.join("")).toBe(coded);
    expect(output.interleaved).toBe(interleaved);
    const ldpc = { nsts: 4, coding: "ldpc-extra", mcs: 9, aggregation: true, length: 1 };
    expect(published.get(sig1Mhz).encode(ldpc).bits).toBe("110110110011100000000000000110000000");
  });

  test("has NDP Indication first while that CID is open", () => {
    expect(working.get(sig1Mhz).decode({ bits })).toMatchObject({ ndpIndication: true, doppler: false });
  });

  test("puts data on 24 tones and alternating pilots on ±7", () => {
    const { symbols } = published.get(sig1MhzSymbols).encode(values);
    const at = (symbol, tone) => symbol[tone + 16][0];
    const data = (symbol) => symbol.filter(([i], index) => i !== 0 && Math.abs(index - 16) !== 7);
    expect(
      symbols
        .flatMap(data)
        .map(([i]) => (i + 1) / 2)
        .join(""),
    ).toBe(interleaved);
    // The polarity begins 1, 1, 1, 1, −1, −1.
    expect(symbols.map((symbol) => [at(symbol, -7), at(symbol, 7)].join())).toEqual([
      "1,-1",
      "-1,1",
      "1,-1",
      "-1,1",
      "-1,1",
      "1,-1",
    ]);
    for (const tone of [-16, -15, -14, 0, 14, 15]) expect(symbols.every((symbol) => at(symbol, tone) === 0)).toBe(true);
    expect(symbols.flat().every(([, q]) => q === 0)).toBe(true);
  });

  test("any value survives", () => {
    const any = fc.record({
      nsts: fc.integer({ min: 1, max: 4 }),
      mcs: fc.nat(15),
      length: fc.nat(511),
      doppler: fc.boolean(),
      coding: fc.constantFrom("bcc", "ldpc", "ldpc-extra"),
    });
    fc.assert(
      fc.property(any, (value) => {
        expect(sig1Mhz.decode({ hex: sig1Mhz.encode(value).hex })).toMatchObject({ ...value });
      }),
    );
  });

  test("refuses what it cannot hold, also on the way to subcarriers", () => {
    expect(() => sig1MhzSymbols.run({ mcs: 0, length: 512 })).toThrow("length must be from 0 to 511, not 512.");
    expect(() => sig1MhzSymbols.run({ mcs: 0, length: 1, dopler: true })).toThrow('no field "dopler"');
  });
});

// No vectors are published for the wider fields. These were packed apart from this code, with CRCs by long division.
describe("the wider SIG fields", () => {
  test("CID 145 turns a reserved 1 into the Doppler bit", () => {
    expect(balloted.vector("sig-a-su-example").run.output.bits).toBe(
      "001011011000100101010100100111100010110000000000",
    );
    expect(working.vector("sig-a-su-example").run.output.bits).toBe("001011011000100101010100100111100010100011000000");
    expect(balloted.get(sigASu).variants[0].fields.map(({ key }) => key)).not.toContain("doppler");
  });

  test("CID 872 swaps B12 and B13 of the second symbol", () => {
    expect(working.vector("sig-short-example").run.output.bits).toBe(
      "101100011000100100101000000010011000011110000000",
    );
    expect(published.vector("sig-short-example").run.output.bits).toBe(
      "101100011000100100101000000010011000101011000000",
    );
    expect(sigShort.bits).toBe(48);
  });

  test("the MU format, and its rules", () => {
    const { input } = sigAMuExample;
    expect(sigAMu.encode(input).bits).toBe("101011000001010010000011010000110001001101000000");
    expect(() => sigAMu.encode({ ...input, coding: ["bcc", "bcc", "bcc", "ldpc"] })).toThrow(
      "has no user shall be set to 1",
    );
    expect(() => sigAMu.encode({ ...input, ldpcExtra: true })).toThrow("shall be set to 0 if all users use BCC");
  });

  // The tail's first bit and the totals are those of the resolution of CID 880.
  test.each([
    [2, 20, "00101111111100111011000000", 26],
    [4, 21, "001011111111101110111000000", 54],
    [8, 23, "00101111111111111011000000000", 117],
    [16, 23, "00101111111111111011000000000", 234],
  ])("SIG-B at %i MHz", (bandwidth, tail, bits, encoderBits) => {
    const field = sigB.encode({ bandwidth, mcs: 4 });
    expect([field.bits, field.spans.at(-1).start]).toEqual([bits, tail]);
    const input = sigBEncoderInput.encode({ bandwidth, mcs: 4 }).bits;
    expect(input).toHaveLength(encoderBits);
    expect(input).toMatch(new RegExp(`^((${bits})+0?)+$`));
  });
});
