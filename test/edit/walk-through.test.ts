import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { readText, tempFolder } from "../support/folders.ts";
import { follow } from "../support/manual.ts";
import { run } from "./support.ts";

const manual = readFileSync(new URL("../../docs/ballot-cycle.md", import.meta.url), "utf8").replaceAll("\r\n", "\n");
const walkThrough = manual.slice(manual.indexOf("## Two ballots"), manual.indexOf("## What all"));

function tracked(folder: string, file: string, kind: "ins" | "del") {
  const xml = strFromU8(unzipSync(readFileSync(join(folder, file)))["word/document.xml"] ?? new Uint8Array());
  const runs = xml.match(new RegExp(`<w:${kind} [^>]*[^/]>.*?</w:${kind}>`, "g")) ?? [];
  return runs.map((part) => part.replace(/<[^>]+>/g, "")).join("|");
}

test("the manual's walk-through takes a project through two ballots", { timeout: 120_000 }, async () => {
  const folder = tempFolder();
  const root = await follow(walkThrough, folder);

  const [second, third, working] = ["D2.0", "D3.0", "report/generated"].map((name) =>
    readText(folder, `${name}/draft.md`),
  );
  expect(second).toMatch(/once an hour ?\(#101\)/);
  expect(second).not.toContain("as soon as");
  expect(third).toContain("as soon as its battery is low");
  expect(working).toContain("once an hour.");
  expect(working).toContain("Low Battery");

  expect(tracked(folder, "battery.docx", "del")).toContain("a minute");
  expect(tracked(folder, "D2.0-redline.docx", "ins")).toMatch(/an hour.*Low Battery/);
  expect(tracked(folder, "D3.0-redline.docx", "ins")).toContain("as soon as its battery is low");
  expect(tracked(folder, "D3.0-redline.docx", "del")).not.toContain("a minute");
  const cells = Object.values(unzipSync(readFileSync(join(folder, "ballot-1.xlsx")))).map((part) => strFromU8(part));
  expect(cells.join()).toContain("Make the changes in 26/0012r0.");

  const comments = JSON.parse((await run(root, "comments list --json")).stdout);
  expect(comments.map(({ cid, editedIn }: Record<string, string>) => [cid, editedIn]).sort()).toEqual([
    ["1", "D2.0"],
    ["101", "D2.0"],
    ["102", undefined],
    ["2", "D2.0"],
    ["201", "D3.0"],
  ]);
  expect(JSON.parse((await run(root, "trace 2 --json")).stdout)).toMatchObject({
    sites: [],
    definitions: ["status"],
    examples: ["status-example"],
  });
  expect(readText(root, "definitions/status.ts")).not.toMatch(/\bcid\([12],/);
  expect(third).toContain("Urgent");
  // 1441 in 11 bits and 9 in 4, least significant first; battery; low; not urgent; six reserved bits.
  const { stdout } = await cli(root, ["encode", "status"], '{"station":1441,"rate":9,"power":"battery","low":true}');
  expect(JSON.parse(stdout).bits.slice(0, 24)).toBe("100001011011001110000000");
});
