import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { heSigB } from "../../../spec/tgax/definitions/he-sig-b/codec.ts";
import { heSigBSymbols } from "../../../spec/tgax/definitions/he-sig-b/symbols.ts";
import { compose } from "../../../src/edition/compose.ts";
import { createEdition } from "../../../src/edition/edition.ts";
import { openProject } from "../../../src/project/load.ts";
import { writeMarkdown } from "../../../src/write/markdown/index.ts";
import { cli } from "../../support/cli.ts";
import { ru, user } from "./support.ts";

const folder = fileURLToPath(new URL("../../../spec/tgax", import.meta.url));
const project = openProject(folder);
const draftOf = (options = {}) => compose(createEdition(project, options));
const textOf = (options = {}) => writeMarkdown(draftOf(options).document).text;
const json = async (...args: string[]) => JSON.parse((await cli(folder, [...args, "--json"])).stdout);

test("the ledgers have 41 comments, with the status that their submissions give", () => {
  const comments = [...project.comments.values()].filter(({ cid }) => !cid.startsWith("ED-"));
  const having = (wanted: string) => comments.filter(({ status }) => status === wanted).map(({ cid }) => cid);
  expect(comments).toHaveLength(41);
  expect(having("rejected")).toEqual(["2027", "2245", "24373", "24386", "24387", "24431"]);
  expect(having("open")).toEqual(["2246"]);
});

test.each([
  [
    "D0.1",
    { "he-sig-b": "26.3.9.8", "crc-computation": "26.3.9.7.3", "mu-user-field": "26-20", "channels-160": "26-23" },
  ],
  ["D0.2", { "constellation-mapping": "26.3.10.8", "spatial-configuration": "26-21" }],
  ["D2.3", { "he-sig-b": "28.3.10.8", "channels-80": "28-28" }],
  ["D6.0", { "user-content": "27.3.11.8.4", "channels-40": "27-29", "ru-allocation": "27-26" }],
  ["D6.1", { "he-sig-b": "27.3.11.8", "user-field": "27-28", "example-1": "Z-2", "example-3": "Z-6", splits: "Z-7" }],
])("%s composes, with the numbers that its comments cite", (draft, numbers) => {
  const { targets, findings } = draftOf({ draft });
  expect(findings).toEqual([]);
  expect(Object.fromEntries(Object.keys(numbers).map((id) => [id, targets.get(id)?.number]))).toEqual(numbers);
});

test("CID 24388 turns the older hexadecimal rows into octets", () => {
  const [before, after] = [textOf({ without: [24388] }), textOf()];
  const older = [
    "9303F810B49545A529804B648C5A18400",
    "4EC3E014B40465A1C681CB41815A14480",
    "95B0CAAD8E4C0",
    "D5B02A8000000",
    "0BCE5806B645C00",
    "CECE70000000000",
  ];
  for (const digits of older) expect(before).toMatch(new RegExp(`0x${digits}\\b`));
  expect(before).not.toContain("c9 c0 1f");
  expect(after).not.toContain("0x9303");
  expect(after).toContain("c9 c0 1f 08 2d a9 a2 a5 94 01 d2 26 31 5a 18 02 00");
  expect(after).toContain("10101001 00001101 01010011 10110101 01110001 00110010 0000");
  expect(after).toContain("00100101101 100 1 0010 0 0");
});

test("the prose quotes the subcarrier ranges of the resolution of CID 14078", () => {
  expect(textOf().replaceAll("\\", "")).toContain("[−770:−529], [−253:−12], [254:495] and [771:1012]");
});

test("D0.1 lets a STA have two RUs and an MU-MIMO user have DCM, but has no DCM mapping for BPSK", () => {
  const edition = createEdition(project, { draft: "D0.1" });
  const rus = [ru(242, 1, [1, user(2, { dcm: true })]), ru(242, 2, [1])];
  // After the Common field and one User field comes B19 of the second.
  expect(edition.get(heSigB).encode({ bandwidth: 40, rus }).contentChannels[0].bits[18 + 21 + 19]).toBe("1");
  expect(() => edition.get(heSigBSymbols).encode({ bandwidth: 40, rus, sigbMcs: 0, sigbDcm: true })).toThrow(
    "no DCM mapping for BPSK",
  );
});

test.each([
  ["24507", false],
  ["24388", false],
  ["ED-2", true],
  ["482", true],
])("the impact of %s on the wire is %s", async (cid, wire) => {
  expect((await json("impact", cid)).wire).toBe(wire);
});
