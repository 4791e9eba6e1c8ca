import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { captureParts, hex, packetsOf } from "../capture/files.ts";
import { cli } from "../support/cli.ts";
import { config, tempProject } from "../support/projects.ts";

const definitions = `import { crc, example, flag, layout, octets, reserved, text, uint } from "draftwright";
export const note = layout({
  id: "note", title: "Note", order: "msb-first",
  fields: { words: text({ max: 9 }), check: crc(16, { poly: 0x1021, init: 0xffff }) },
});
export const tap = layout({ id: "tap", title: "Tap", fields: { whole: flag(), spare: reserved(7), frame: octets() } });
export const odd = layout({ id: "odd", title: "Odd", fields: { n: uint(4) } });
export const second = example({ id: "second", title: "Greeting", of: note, input: { words: "b" } });
export const first = example({ id: "first", title: "Farewell", of: note, input: { words: "a" } });`;

const tapped = { linkType: 200, layout: "note", header: "tap", headerValues: { whole: true }, crc: "whole" };
const plain = { linkType: 201, layout: "note", crc: false };
const projectWith = (...captures) =>
  tempProject({ "draft.config.ts": config({ captures }), "definitions/a.ts": definitions });
const root = projectWith(tapped, plain);

// CRC-16/IBM-3740 has the check value 0x29B1 for these digits.
const [DIGITS, CHECK] = ["313233343536373839", "29b1"];
const { section, link, packet, header, record, option } = captureParts("LE");

async function decoded(parts, ...flags) {
  writeFileSync(join(root, "in.cap"), Buffer.concat(parts));
  const { status, stdout, stderr } = await cli(root, ["decode", "note", "in.cap", ...flags]);
  const lines = stdout.split("\n").slice(0, -1);
  return { status, stderr, lines: lines.map((line) => JSON.parse(line)) };
}

test("frames are found behind a declared header, with or without their CRC", async () => {
  const links = [link(200), link(201), link(201, 0, option(13, hex("02"))), link(147)];
  const packets = [
    packet(0, hex(`01${DIGITS}${CHECK}`)),
    packet(0, hex(`00${DIGITS}`)),
    packet(1, hex(DIGITS)),
    packet(2, hex(DIGITS + CHECK)),
    packet(3, hex(DIGITS + CHECK)),
  ];
  expect(await decoded([section(), ...links, ...packets])).toEqual({
    status: 0,
    stderr: "",
    lines: Array(5).fill({ words: "123456789" }),
  });
});

test("fields count from the frame's start, and a CRC that was not captured is none of them", async () => {
  const { lines } = await decoded([header(200), record(hex(`01${DIGITS}${CHECK}`)), record(hex("0061"))], "--fields");
  const places = lines.map(({ fields }) => fields.map(({ field, start, width }) => `${field} ${start}+${width}`));
  expect(places).toEqual([["words 0+72", "check 72+16"], ["words 0+8"]]);
});

test("a bad frame is named and the rest go on, up to damage of the file", async () => {
  const records = [record(hex(`01${DIGITS}0000`)), record(hex("0261")), record(hex("0061"), 9), record(hex("0062"))];
  const { status, stderr, lines } = await decoded([header(200), ...records, hex("0000")]);
  expect(status).toBe(1);
  expect(lines).toEqual([
    { error: expect.stringMatching(/octet 9.*check/) },
    { error: expect.stringMatching(/^tap: .*spare/) },
    { error: "The capture has kept only 2 of the packet's 9 octets." },
    { words: "b" },
    { error: expect.stringContaining("ends inside a packet's header") },
  ]);
  expect(stderr.match(/^in.cap: frame \d: error/gm)?.map((line) => line[14])).toEqual(["1", "2", "3", "5"]);
});

test("a link type that is not declared is not guessed at", async () => {
  const { lines } = await decoded([header(1), record(hex(DIGITS + CHECK))]);
  expect(lines[0].error).toMatch(/link type 1\. .*"captures"/);
});

test.each([
  [[tapped], "a.pcap", { linkType: 200, octets: `01${DIGITS}${CHECK}` }],
  [[{ ...tapped, headerValues: { whole: false } }], "a.pcap", { linkType: 200, octets: `00${DIGITS}` }],
  [[plain], "a.PCAPNG", { linkType: 201, octets: DIGITS }],
  [[], "a.pcapng", { linkType: 147, octets: DIGITS + CHECK }],
])("encode writes the first link type, or else one for private use (%#)", async (captures, out, written) => {
  const project = projectWith(...captures);
  const { stdout } = await cli(project, ["encode", "note", "--out", out], '{"words": "123456789"}');
  expect(stdout).toBe(`Wrote 1 frame to ${out}.\n`);
  expect(await packetsOf(readFileSync(join(project, out)))).toMatchObject([written]);
});

test("examples are written in the order of their source, with their titles", async () => {
  await cli(root, ["encode", "note", "--examples", "--out", "examples.pcapng"]);
  expect(readFileSync(join(root, "examples.pcapng"), "latin1")).toMatch(/Greeting.*Farewell/s);
  expect((await cli(root, ["decode", "note", "examples.pcapng"])).stdout).toBe('{"words":"b"}\n{"words":"a"}\n');
});

test.each([
  ["note --out no.pcap", '{"words": "a"}\n{"words": "far too long"}', /input:2: error: .*no.pcap was not written/s],
  ["odd --out no.pcap", '{"n": 1}', /whole octets, and this has 4 bits/],
  ["odd --examples --out no.pcap", "", /no example of "odd"/],
  ["note --examples", "", /needs --out/],
  ["note --out no.txt", "{}", /must end in .pcap or .pcapng/],
])("encode %s writes nothing", async (line, input, message) => {
  const { status, stderr } = await cli(root, ["encode", ...line.split(" ")], input);
  expect(stderr).toMatch(message);
  expect([status === 0, existsSync(join(root, "no.pcap"))]).toEqual([false, false]);
});

test.each([
  [{ ...tapped, header: "tip" }, 'no layout "tip"'],
  [{ ...tapped, header: "odd" }, "must end with an octets() field"],
  [{ ...tapped, crc: "spare" }, 'no flag "spare"'],
  [{ ...plain, crc: "whole" }, "needs its header"],
  [{ ...plain, layout: "odd" }, "does not end with a CRC"],
])("a declaration that does not suit its layouts is an error in the config (%#)", async (capture, message) => {
  const { stderr } = await cli(projectWith(capture), ["encode", capture.layout, "--out", "no.pcap"], "{}");
  expect(stderr).toMatch(/^draft.config.ts:\d+/);
  expect(stderr).toContain(message);
});
