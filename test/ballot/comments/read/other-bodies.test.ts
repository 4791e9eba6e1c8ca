import { expect, test } from "vitest";
import { csv, read } from "../support.ts";

const entryOf = (cells: Record<string, string>) =>
  read(
    csv([
      ["CID", "Comment", ...Object.keys(cells)],
      [1, "Unclear", ...Object.values(cells)],
    ]),
  ).entries[0];

test.each([
  ["§ 4.10", "4.10"],
  ["Section 4.10.", "4.10"],
  ["Subclause 9.4.2.21a", "9.4.2.21a"],
  ["clause Z.2", "Z.2"],
  ["Annex Z", "Annex Z"],
  ["Sections 4 and 5", "Sections 4 and 5"],
])("the clause %j is %j", (Clause, clause) => expect(entryOf({ Clause }).clause).toBe(clause));

test("a phone column stays out under other names", () => {
  expect(entryOf({ Telefon: "555 0100", "Mobile No.": "555 0101" }).extra).toBeUndefined();
});

test("the starting page and line are the ones cited", () => {
  expect(entryOf({ "Ending Page #": "4", "Starting Page #": "3", "Starting Line #": "120" })).toMatchObject({
    page: 3,
    line: 120,
  });
});

test.each([
  [{ Response: "PROPOSED ACCEPT IN PRINCIPLE.\nSay two." }, "revised"],
  [{ Response: "Proposed: Reject. Say two." }, "rejected"],
  [{ Response: "Accepted with minor revisions: Say two." }, "revised"],
  [{ Status: "A", Response: "ACCEPT IN PRINCIPLE. Say two." }, "revised"],
])("%j is %s", (cells, status) => expect(entryOf(cells)).toMatchObject({ status, resolution: "Say two." }));
