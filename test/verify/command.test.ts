import { join } from "node:path";
import { expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { readText } from "../support/folders.ts";
import { ledger, tempProject } from "../support/projects.ts";

// An implementation by hand: Station in B0–B3, then Rate and Low, which CID 7 has swapped.
const PROGRAM = `import { readFileSync } from "node:fs";
const [fault, direction] = process.argv.slice(2);
const order = fault === "old" ? [["station", 4], ["low", 1], ["rate", 3]] : [["station", 4], ["rate", 3], ["low", 1]];
const mirrored = (code, width) => (fault === "mirrored" ? parseInt([...code.toString(2).padStart(width, "0")].reverse().join(""), 2) : code);
const check = ({ station, rate }) => {
  if (!(station >= 0 && station < 16 && rate >= 0 && rate <= (fault === "lax" ? 7 : 5))) throw new Error("out of range");
};
function encode(values) {
  check(values);
  if (values.rate === 5 && fault === "crash") process.kill(process.pid, "SIGKILL");
  const octet = order.reduceRight((sum, [key, width]) => (sum << width) | mirrored(Number(values[key]), width), 0);
  return { hex: octet.toString(16).padStart(2, "0").toUpperCase() };
}
function decode({ hex = "" }) {
  if (hex.length !== 2) throw new Error("wrong length");
  let octet = parseInt(hex, 16);
  const values = {};
  for (const [key, width] of order) [values[key], octet] = [mirrored(octet % 2 ** width, width), octet >> width];
  check(values);
  return { ...values, low: values.low === 1 };
}
if (fault === "exception") throw new Error("No licence");
if (fault === "banner") console.log("Version 2");
const answers = readFileSync(0, "utf8").trim().split("\\n").map((line) => {
  try {
    return JSON.stringify({ encode, decode }[direction](JSON.parse(line)));
  } catch ({ message }) {
    return fault === "chatty" ? "Oops" : JSON.stringify({ error: message, line });
  }
});
console.log(answers.join("\\n"));
`;

const project = tempProject({
  "main.mjs": PROGRAM,
  "clauses/a.md": "# Reports {#reports}\n\n::table[status]\n",
  "comments/a.yaml": ledger({ cid: 7 }),
  "definitions/status.ts": `import { bits, cid, codec, example, flag, layout, uint } from "draftwright";
import { z } from "zod";
const [rate, low] = [uint(3, { name: "Rate", max: 5 }), flag({ name: "Low" })];
export const status = layout({
  id: "status",
  title: "Status",
  fields: { station: uint(4, { name: "Station" }), ...cid(7, { was: { low, rate }, now: { rate, low } }) },
});
export const alarm = layout({ id: "alarm", title: "Alarm", fields: { error: uint(8) } });
export const wrapped = codec({
  id: "wrapped",
  input: z.object({ station: z.int().min(0).max(15), rate: z.int().min(0).max(5), low: z.boolean() }),
  encode: (input) => bits(status.encode(input)),
  decode: (received, open) => open(received).read(status),
});
export const one = example({ id: "one", title: "One", of: wrapped, input: { station: 3, rate: 1, low: false } });`,
});

const verify = (fault: string, ...flags: string[]) =>
  cli(project, ["verify", ...flags, "--", process.execPath, "main.mjs", fault]);
const failures = async (fault: string, ...flags: string[]) => {
  const { status, stdout } = await verify(fault, "--json", ...flags);
  expect(status).toBe(1);
  return JSON.parse(stdout).failures;
};

test.each(["status", "wrapped"])("a right implementation of %s passes", async (id) => {
  expect(await verify("none", id)).toMatchObject({ status: 0, stdout: expect.stringContaining("The program passes") });
});

test("a field called error is no refusal", async () => {
  const decoder = `for (const line of require("fs").readFileSync(0, "utf8").trim().split("\\n")) {
    const { hex = "" } = JSON.parse(line);
    console.log(JSON.stringify({ error: hex.length === 2 ? parseInt(hex, 16) : "wrong length" }));
  }`;
  const { stdout } = await cli(project, ["verify", "alarm", "--only", "decode", "--", process.execPath, "-e", decoder]);
  expect(stdout).toContain("The program passes");
});

test("a mirrored field is found, and shrunk to one bit", async () => {
  const [{ input, field }] = await failures("mirrored", "status", "--only", "encode");
  expect(input.station + input.rate + input.low).toBe(1);
  expect(field).toMatchObject({ clause: "1 Reports", table: "Table 1-1 Status" });
});

test("the last draft's format fails with the CID that changed the field, and passes for that draft", async () => {
  const { status, stdout } = await verify("old", "status", "--only", "encode");
  expect(status).toBe(1);
  expect(stdout).toMatch(/Field +Rate \(rate\), in Table 1-1 Status, in 1 Reports\n +Changed by +CID 7/);
  expect((await verify("old", "status", "--draft", "D1.0")).status).toBe(0);
});

test.each(["status", "wrapped"])("a missing range check of %s is found", async (id) => {
  expect(await failures("lax", id, "--only", "encode")).toMatchObject([
    { input: { station: 0, rate: 6, low: false }, message: expect.stringContaining("accepts what must be refused") },
  ]);
});

test.each([
  ["crash", /crashes with (SIGKILL|status)/, { rate: 5 }],
  ["exception", /crashes with status 1.*No licence/s, {}],
  ["banner", /2 lines for 1 case, starting with: Version 2/, {}],
  ["chatty", /not JSON: Oops/, {}],
])("a program's %s is reported with its input", async (fault, message, input) => {
  expect(await failures(fault, "status", "--only", "encode", "--random", "0")).toMatchObject([
    { message: expect.stringMatching(message), input },
  ]);
});

test("a fault that needs no field is blamed on none", async () => {
  const [{ field }] = await failures("exception", "status", "--only", "encode", "--random", "0");
  expect(field).toBeUndefined();
});

test("a program that hangs is stopped", async () => {
  const hanging = ["-e", "setInterval(() => {}, 1000)"];
  const { status, stdout } = await cli(project, [
    "verify",
    "status",
    "--only",
    "decode",
    "--timeout",
    "1",
    "--",
    process.execPath,
    ...hanging,
  ]);
  expect([status, stdout]).toEqual([1, expect.stringContaining("it hangs: no answer in 1 second")]);
});

test("a program that is not there is a plain error", async () => {
  expect(await cli(project, ["verify", "status", "--", "./none"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("cannot be started"),
  });
});

test("the cases can be written for a test lab", async () => {
  expect((await cli(project, ["verify", "status", "--out", join(project, "cases.jsonl")])).status).toBe(0);
  const cases = readText(project, "cases.jsonl")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  const highest = cases.find(({ direction, about }) => direction === "encode" && about === "station is 15");
  expect(highest.output.bits).toMatch(/^1111/);
  expect(cases).toContainEqual(
    expect.objectContaining({ direction: "decode", about: "rate is 6", error: expect.any(String) }),
  );
});
