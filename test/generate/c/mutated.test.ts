import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { testWith } from "../../support/programs.ts";
import { specCorpus } from "../corpus.ts";
import { generated, LIBRARY, runIn, SANITIZERS, WARNINGS } from "./compiled.ts";

testWith("gcc")("the C for spec/mac survives a million mutated frames under the sanitizers", () => {
  const { specification, trials } = specCorpus("mac", (id) => id === "frame");
  const legal = trials[0].cases.flatMap(({ expected }) => expected.output?.hex ?? []);
  const seeds = [...new Set<string>(legal)].map((hex) => hex.split(" ")).filter((octets) => octets.length <= 400);
  const rows = seeds.map((octets) => `{${octets.length}, "${octets.map((octet) => `\\x${octet}`).join("")}"},`);
  const folder = generated(specification, {
    "mutate.c": readFileSync(new URL("mutate.c", import.meta.url)),
    "seeds.h": `static const struct { size_t size; const char *octets; } seeds[] = {\n${rows.join("\n")}\n};\n`,
  });
  // As one program, the functions that a frame never calls need not be compiled.
  const sources = [...LIBRARY.flatMap((name) => ["-include", name]), "mutate.c"];
  runIn(folder, "gcc", [
    "-std=c99",
    ...WARNINGS,
    ...SANITIZERS,
    "-Og",
    "-fno-inline",
    "-fwhole-program",
    "-o",
    "mutate",
    ...sources,
  ]);
  const { frames, accepted, wrong } = JSON.parse(runIn(folder, "./mutate", ["1000000"]));
  expect({ frames, wrong }).toEqual({ frames: 1_000_000, wrong: 0 });
  expect(accepted).toBeGreaterThan(100_000);
  expect(accepted).toBeLessThan(500_000);
});
