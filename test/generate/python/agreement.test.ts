import { execFileSync, spawnSync } from "node:child_process";
import { expect } from "vitest";
import { generatePython } from "../../../src/generate/python/index.ts";
import { tempFolder } from "../../support/folders.ts";
import { testWith } from "../../support/programs.ts";
import { awkwardCorpus, randomCorpus, specCorpus, withExamples } from "../corpus.ts";

const test = testWith("python3");

/** As main.py does, but for many layouts in one run. */
const DRIVER = `
import json, sys
from layouts import CodingError
from layouts.json_lines import LAYOUTS
for name, direction, given in json.load(sys.stdin):
    try:
        print(json.dumps({"output": getattr(LAYOUTS[name], direction)(given)}))
    except CodingError as error:
        print(json.dumps({"error": str(error)}))
`;

const generated = (specification) => tempFolder(Object.fromEntries(generatePython(specification)));

const python = (cwd, args, input = "") =>
  execFileSync("python3", ["-B", "-W", "error", ...args], { cwd, input, encoding: "utf8", maxBuffer: 2 ** 28 });

function expectAgreement({ specification, trials }) {
  const cases = trials.flatMap(({ id, cases }) => cases.map((one) => ({ id, ...one })));
  const input = JSON.stringify(cases.map(({ id, direction, input }) => [id, direction, input]));
  const answers = python(generated(specification), ["-c", DRIVER], input).trim().split("\n");
  for (const [index, { id, direction, input, expected }] of cases.entries()) {
    const about = `${direction} ${id} ${JSON.stringify(input)}: ${expected.error ?? ""}`;
    expect(JSON.parse(answers[index]), about).toEqual("error" in expected ? { error: expect.any(String) } : expected);
  }
  expect(new Set(cases.map(({ direction, expected }) => direction + Object.keys(expected))).size).toBe(4);
}

test("random layouts of every kind of field agree with our own encoder and decoder", () => {
  expectAgreement(randomCorpus(Array.from({ length: Number(process.env.SEEDS ?? 40) }, (_, seed) => seed)));
});

test("the MAC frames agree", () => {
  expectAgreement(withExamples(specCorpus("mac", (id) => ["rsne", "country", "block-ack", "radiotap"].includes(id))));
});

for (const name of ["sensorbus", "tgah", "tgax"])
  test(`the layouts of ${name} agree`, () => expectAgreement(specCorpus(name)));

test("keywords, clashing names, quotes, parameters, context and rules agree", () => expectAgreement(awkwardCorpus()));

test("main.py answers each line, and a refusal names the field", () => {
  const cwd = generated(awkwardCorpus().specification);
  const run = (direction, input) =>
    spawnSync("python3", ["main.py", direction, "reader"], { cwd, input, encoding: "utf8" });
  const { stdout, status } = run("decode", '\uFEFF{"hex": "03 05"}\r\n\r\n{"hex": "03 0a"}\n{');
  expect(
    stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toEqual([
    { wide: true, level: 0.1, gain: 5 },
    { error: "reader.gain has the reserved value 10" },
    { error: expect.stringContaining("not JSON") },
  ]);
  expect(status).toBe(1);
  expect(run("encode", '{\n  "wide": true,\n  "level": 0.11\n}')).toMatchObject({
    stdout: '{"bits":"1100000010100000","hex":"03 05"}\n',
    status: 0,
  });
});

test("a program builds and matches the dataclasses, and what is left out is named", () => {
  const program = `
import layouts
from layouts import Holder, Reader_, SizesBandwidth40
sent = Holder(reader=Reader_(wide=True, level=0.1), more=7, a=0, b=9, c=0).encode()
print(sent.hex(" "), Holder.decode(sent).reader.gain, SizesBandwidth40(users=[1, 2], low=2, high=3).encode().width)
print(layouts.__doc__)`;
  const [first, ...others] = python(generated(awkwardCorpus().specification), ["-c", program]).split("\n");
  expect(first).toBe("03 05 07 00 09 00 00 5 18");
  expect(others.join(" ")).toContain('The rule "opaque" of "sizes" is not generated');
});
