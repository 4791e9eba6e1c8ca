import { expect } from "vitest";
import { testWith } from "../../support/programs.ts";
import { awkwardCorpus, randomCorpus, specCorpus } from "../corpus.ts";
import { disagreements, made, runIn, SANITIZERS, WARNINGS } from "./compiled.ts";
import { rareCorpus } from "./rare.ts";

// C_SEEDS=100,500 tries 500 random layouts from seed 100, under the sanitizers.
const [first = 1, count = 20] = process.env.C_SEEDS?.split(",").map(Number) ?? [];

const corpora = {
  "random layouts of every kind of field": () => randomCorpus(Array.from({ length: count }, (_, at) => first + at)),
  "awkward names, parameters, context and rules": awkwardCorpus,
  "wide numbers, mixed bit orders and JSON as people type it": rareCorpus,
  "spec/mac": () => specCorpus("mac", (id) => ["frame", "radiotap"].includes(id)),
  "spec/tgax": () => specCorpus("tgax"),
  "spec/tgah": () => specCorpus("tgah"),
  "spec/sensorbus": () => specCorpus("sensorbus"),
};

for (const [name, corpus] of Object.entries(corpora)) {
  testWith("gcc")(`the C agrees with our encoder and decoder, and is C++ too: ${name}`, () => {
    const { specification, trials } = corpus();
    // The sanitizers make large sources slow to compile.
    const folder = made(specification, corpus === rareCorpus || process.env.C_SEEDS ? SANITIZERS : []);
    const outcomes = trials.flatMap(({ cases }) => cases.map(({ expected }) => "error" in expected));
    expect(new Set(outcomes)).toEqual(new Set([true, false]));
    expect(disagreements(folder, trials).slice(0, 8)).toEqual([]);
    runIn(folder, "g++", ["-std=c++11", ...WARNINGS, "-fsyntax-only", "-xc++", "layouts.c", "runtime.c", "checks.c"]);
  });
}
