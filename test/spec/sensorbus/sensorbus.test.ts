import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { frame, frameExample } from "../../../spec/sensorbus/definitions/frame.ts";
import { cli } from "../../support/cli.ts";
import { readText, tempFolder } from "../../support/folders.ts";

const root = fileURLToPath(new URL("../../../spec/sensorbus", import.meta.url));

// The checks are from Python's binascii.crc_hqx.
test("a frame is sent MSb first, and CID 1 takes a reserved bit", async () => {
  expect(frame.encode(frameExample.input).hex).toBe("a5 17 c1 00 7d 0f d3 23 f5 7b f1");
  const { lowBattery: _, ...older } = frameExample.input;
  const { stdout } = await cli(
    root,
    ["decode", "frame", "--draft", "Rev A"],
    '{"hex": "a5 17 81 00 7d 0f d3 23 f5 a6 1d"}',
  );
  expect(JSON.parse(stdout)).toEqual(older);
});

test("a proposed row of the table becomes a legal choice", async () => {
  const light = '{"quantity": "illuminance", "counts": 50}';
  expect((await cli(root, ["encode", "reading"], light)).status).toBe(1);
  expect(JSON.parse((await cli(root, ["encode", "reading", "--with", "3"], light)).stdout).hex).toBe("30 32");
});

test("the documents take the group's words and its template", async () => {
  const out = tempFolder();
  expect((await cli(root, ["build", "--out", out, "--format", "md,docx"])).status).toBe(0);
  const text = readText(out, "draft.md");
  for (const words of ["Tab. 1: Report frame", "Appendix A", "(CR 1)", "3–15: not assigned"])
    expect(text).toContain(words);
  expect(text).not.toMatch(/Subfield|Set to 1|B0/);
  const parts = unzipSync(readFileSync(join(out, "draft.docx")));
  const xml = (pattern) =>
    Object.keys(parts)
      .filter((name) => pattern.test(name))
      .map((name) => strFromU8(parts[name]))
      .join("");
  expect(xml(/styles\.xml$/)).toContain("0F6470");
  expect(xml(/header\d*\.xml$/)).toContain("Sensor bus link layer");
  expect(xml(/document\.xml$/)).toContain('w:left="1247"');
});
