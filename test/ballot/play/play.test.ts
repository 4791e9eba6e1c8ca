import { expect, test } from "vitest";
import { tempFolder } from "../../support/folders.ts";
import { runs } from "../../support/runs.ts";
import { Ballot } from "./ballot.ts";

const FIRST = Number(process.env.SEED ?? 1);
const seeds = Array.from({ length: runs(6) }, (_, index) => FIRST + index);

test.each(seeds)("in ballot %i each approved edit prints, or a finding names it", (seed) => {
  const ballot = new Ballot(seed, tempFolder());
  try {
    ballot.playAll();
  } catch (thrown) {
    thrown.message += `\n\n${ballot.log.join("\n")}\n\n${Object.entries(ballot.main).flat().join("\n")}`;
    throw thrown;
  }
  expect(ballot.log).toContain("merge");
});
