import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

test("every package in the lockfile has an integrity hash, and none names a registry", () => {
  const { packages } = JSON.parse(readFileSync("package-lock.json", "utf8"));
  const names = Object.keys(packages).filter((name) => name !== "");
  expect(names.length).toBeGreaterThan(0);
  expect(names.filter((name) => !packages[name].integrity?.startsWith("sha512-"))).toEqual([]);
  expect(names.filter((name) => "resolved" in packages[name])).toEqual([]);
});
