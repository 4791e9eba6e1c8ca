import { expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { readText } from "../support/folders.ts";
import { follow } from "../support/manual.ts";

const page = readText(".", "docs/specs.md");

test("the page on the projects works as printed", () => follow(page, process.cwd()));

test("its 18 + 31 bits fill two symbols of 26", async () => {
  const [, input] = /echo '(.*)' \| draftwright encode he-sig-b-symbols/.exec(page);
  const { stdout } = await cli(".", ["encode", "he-sig-b-symbols", "-C", "spec/tgax"], input);
  expect(JSON.parse(stdout).symbols.map((symbol) => symbol.length)).toEqual([64, 64]);
});
