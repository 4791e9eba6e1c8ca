import { expect, test } from "vitest";
import { cli } from "../../support/cli.ts";
import { definitions } from "../../support/editions.ts";
import { readText, writeFiles } from "../../support/folders.ts";
import { testWith } from "../../support/programs.ts";
import { ledger, tempProject } from "../../support/projects.ts";
import { LIBRARY, runIn, WARNINGS } from "./compiled.ts";

const FILES = {
  "clauses/a.md": "# Reports {#reports}\n\nText.\n",
  "comments/d1.0.yaml": ledger({ cid: 7 }),
  "definitions/all.ts": definitions(`import { length, list, text } from "draftwright";
const entry = layout({ id: "entry", title: "Entry", fields: { size: length(8), name: text({ max: 3 }) } });
export const report = layout({ id: "report", title: "Report", fields: {
  streams: uint(4, { name: "Streams", offset: 1, default: 2 }), ...cid(7, { was: { spare: reserved(4) }, now: { level: uint(4, { name: "Level" }) } }),
  entries: list(entry),
}, rules: (rule) => [rule("square", "Streams shall be no square.", ({ streams }) => !Number.isInteger(Math.sqrt(streams)))] });`),
};

async function built() {
  const root = tempProject(FILES);
  return { root, ...(await cli(root, ["build", "--format", "c", "--with", "7"])) };
}

test("build names what the C lacks, and so does the header, which cites the CIDs", async () => {
  const { root, stderr } = await built();
  const header = readText(root, "generated/c/layouts.h");
  for (const text of [stderr, header]) expect(text).toContain('The rule "square" of "report" is not generated');
  expect(header).toMatch(/Level, 4 bits: .*\(#7\)/);
  expect(header).not.toMatch(/Streams, .*#7/);
});

const USER = String.raw`#include <cstdio>
#include "layouts.h"
int main() {
  dw_entry entries[2] = {{dw_octets_of("ab", 2)}, {dw_octets_of("c", 1)}};
  dw_report report, received;
  dw_error error;
  uint8_t buffer[6], octet;
  size_t size = 0;
  dw_report_init(&report);
  report.level = 9;
  report.entries.count = 2;
  report.entries.items = entries;
  if (!dw_report_encode(buffer, 5, &size, &report, &error) && error.is_full) std::printf("%s full\n", error.field);
  dw_report_encode(buffer, sizeof buffer, &size, &report, nullptr);
  for (size_t at = 0; at < size; at++) std::printf("%02x", buffer[at]);
  dw_report_decode(buffer, size, &received, nullptr);
  for (dw_entry entry; dw_report_entries_list_next(&received.entries, &entry);)
    for (std::putchar(' '); dw_octets_next(&entry.name, &octet);) std::putchar(octet);
  if (!dw_report_decode(buffer, 5, &received, &error)) std::printf("\n%s %s", error.field, error.message);
}
`;

testWith("gcc")("a C++ program encodes, decodes and iterates, and its errors name the field", async () => {
  const { root } = await built();
  const folder = `${root}/generated/c`;
  writeFiles(folder, { "user.cpp": USER });
  runIn(folder, "gcc", ["-std=c99", ...WARNINGS, "-c", ...LIBRARY]);
  const objects = LIBRARY.map((name) => name.replace(/c$/, "o"));
  runIn(folder, "g++", [...WARNINGS, "-o", "user", "user.cpp", ...objects]);
  expect(runIn(folder, "./user", []).split("\n")).toEqual([
    "entries.1.name full",
    "910261620163 ab c",
    "entries.1.size announces more than there is",
  ]);
  expect(runIn(folder, "nm", ["--undefined-only", ...objects])).not.toMatch(/alloc|printf/);
});
