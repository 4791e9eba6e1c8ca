import { execFileSync } from "node:child_process";
import { expect } from "vitest";
import { writeCapture } from "../../../src/capture/write.ts";
import { isScalar, variantOf } from "../../../src/define/descriptor/kinds.ts";
import { fixedCode, fromCode } from "../../../src/define/descriptor/scalars.ts";
import { generateWireshark } from "../../../src/generate/wireshark/index.ts";
import { tempFolder } from "../../support/folders.ts";
import { testWith } from "../../support/programs.ts";
import { awkwardCorpus, randomCorpus, specCorpus, withExamples } from "../corpus.ts";

const test = testWith("tshark");
const USER_0 = 147;
const BINDING = 'uat:user_dlts:"User 0 (DLT=147)","by_name","0","","0",""';

/** Each packet starts with the name of its protocol and a zero. */
const DISPATCHER = `
local proto = Proto("by_name", "Dispatcher by name")
function proto.dissector(tvb, pinfo, tree)
  local name = tvb():stringz()
  Dissector.get(name):call(tvb(#name + 1):tvb(), pinfo, tree)
end`;

const protocolOf = (id) => `dw_${id.replaceAll("-", "_")}`;

function tshark(specification, frames, ...flags) {
  const packets = frames.map(({ id, hex }) => ({
    octets: Buffer.concat([Buffer.from(`${protocolOf(id)}\0`), Buffer.from(hex.replaceAll(" ", ""), "hex")]),
  }));
  const cwd = tempFolder({
    ...Object.fromEntries(generateWireshark(specification)),
    "dispatch.lua": DISPATCHER,
    "frames.pcap": writeCapture("pcap", { linkType: USER_0, packets }),
  });
  const scripts = ["dissectors.lua", "dispatch.lua"].flatMap((script) => ["-X", `lua_script:${script}`]);
  return execFileSync("tshark", ["-n", "-r", "frames.pcap", ...scripts, "-o", BINDING, ...flags], {
    cwd,
    encoding: "utf8",
    maxBuffer: 2 ** 29,
    stdio: "pipe",
  });
}

/** In transmission order, what Wireshark must show of each number, flag, choice and octet string. */
function leaves(field, value): unknown[] {
  if (field.kind === "layout")
    return variantOf(field).members.flatMap(({ key, field: inner }) => leaves(inner, value[key]));
  if (value === undefined)
    return isScalar(field) && "fixed" in field && field.fixed ? [fromCode(field, fixedCode(field), true).value] : [];
  if (field.kind === "repeat" || field.kind === "list") return value.flatMap((entry) => leaves(field.item, entry));
  if ("item" in field) return leaves(field.item, value);
  if (field.kind === "oneOf")
    return field.alternatives.flatMap(({ key, field: inner }) => (key in value ? leaves(inner, value[key]) : []));
  if (field.kind === "choice") return [value.reserved ?? field.choices.find((choice) => choice.value === value).code];
  if (field.kind === "flag") return [Number(value)];
  if (field.kind === "varint") return [value.value ?? value];
  if (field.width > 64)
    return [
      `0x${BigInt.asUintN(field.width, BigInt(value))
        .toString(16)
        .padStart(field.width / 4, "0")}`,
    ];
  if (field.form === "text") return /^[a-z\d]+$/i.test(value.hex ? "" : value) ? [value] : [];
  if (field.form === "hex" || field.kind === "extension") return value ? [value.replaceAll(" ", ":")] : [];
  return "number" in field || (field.form === "ipv6" && value.startsWith("::")) ? [] : [value];
}

/** Wireshark prints a fraction with 15 digits. */
const shows = (text, leaf) =>
  typeof leaf === "number" && leaf % 1 !== 0 ? Math.abs(Number(text) / leaf - 1) < 1e-14 : text === String(leaf);

const TRUTHS = { True: "1", False: "0" };

function expectAgreement({ specification, trials }) {
  const frames = trials.flatMap(({ id, layout, cases }) => {
    const { variants, context } = layout.descriptor;
    // Preferences choose the first variant, and a packet has whole octets and no context.
    const isUsable = ({ direction, input }) =>
      direction === "decode" &&
      input.hex &&
      Object.entries(variants[0].setting).every(([key, value]) => input[key] === value);
    return cases
      .filter((one) => context.length === 0 && isUsable(one))
      .filter(({ input, expected }) => !input.bits || "output" in expected)
      .map(({ input, expected }) => ({
        id,
        hex: input.hex,
        expected,
        field: { kind: "layout", layout: layout.descriptor, variant: 0 },
      }));
  });
  const packets = tshark(specification, frames, "-T", "pdml").split("<packet>").slice(1);
  expect(packets).toHaveLength(frames.length);
  for (const [index, { id, hex, expected, field }] of frames.entries()) {
    const packet = packets[index];
    const about = `${id} ${hex.slice(0, 300)}: ${expected.error ?? ""}`;
    expect(/Lua Error[^"]*/.exec(packet)?.[0], about).toBeUndefined();
    const note = /\.expert\.(?:bad_crc|malformed|reserved|broken_rule)"[^>]*/.exec(packet)?.[0];
    expect(note !== undefined, `${about} ${note}`).toBe("error" in expected);
    if ("error" in expected) continue;
    const shown = [...packet.matchAll(/<field name="dw_[^>]*? show="([^"]*)"/g)].map(
      ([, text]) => TRUTHS[text] ?? text,
    );
    // Lengths, fillers and subtrees stand among them.
    let next = 0;
    for (const leaf of leaves(field, expected.output)) {
      next = shown.findIndex((text, at) => at >= next && shows(text, leaf)) + 1;
      expect(next, `${about} ${leaf} in ${shown}`).toBeGreaterThan(0);
    }
  }
  expect(new Set(frames.map(({ expected }) => "error" in expected)).size).toBe(2);
}

test("random layouts of every kind of field show our decoder's values, and have a note where it refuses", () => {
  expectAgreement(randomCorpus(Array.from({ length: Number(process.env.SEEDS ?? 30) }, (_, seed) => seed)));
});

for (const name of ["sensorbus", "tgah", "tgax"])
  test(`the layouts of ${name} agree`, () => expectAgreement(specCorpus(name)));

test("keywords, clashing names, quotes and rules agree", () => expectAgreement(awkwardCorpus()));

test("the MAC frames agree, and a proposal's field is shown under its printed name and can be filtered", () => {
  const corpus = specCorpus("mac", (id) => ["rsne", "country", "bss-load"].includes(id), { with: ["5"] });
  expectAgreement(withExamples(corpus));
  const frames = ["0b 05 0300 80 1027", "0b 05 0400 80 1027"].map((hex) => ({ id: "bss-load", hex }));
  const shown = tshark(corpus.specification, frames, "-V", "-Y", "dw_bss_load.station_count == 3");
  expect(shown.match(/Station Count: \d+/g)).toEqual(["Station Count: 3"]);
});

test("a preference sets a parameter, and a broken rule is quoted", () => {
  const frames = [
    { id: "sizes", hex: "28 43 00" },
    { id: "sizes", hex: "28 23 00" },
  ];
  const flags = [
    "-o",
    "dw_sizes.bandwidth:40",
    "-T",
    "fields",
    "-e",
    "dw_sizes.users_entry",
    "-e",
    "_ws.expert.message",
  ];
  expect(tshark(awkwardCorpus(() => false).specification, frames, ...flags)).toBe(
    "1,2\t\n1,2\tThe sum shall be even in 40 MHz. (rule even)\n",
  );
});
