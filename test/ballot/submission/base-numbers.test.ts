import fc from "fast-check";
import { expect, test } from "vitest";
import { compareCids } from "../../../src/changes/comparison.ts";
import { baseNumbers } from "../../../src/changes/passages/base-numbers.ts";
import { compose } from "../../../src/edition/compose.ts";
import { editionOf } from "../../changes/fixture.ts";
import { tempFolder } from "../../support/folders.ts";
import { randomCids, randomProject } from "../../support/random-project.ts";

test("the base draft keeps its numbers, and no two things share one", () => {
  fc.assert(
    fc.property(randomProject, randomCids, (files, cids) => {
      const { before, after } = compareCids(editionOf(tempFolder(files)), cids);
      const old = compose(before);
      const { targets } = baseNumbers(old, compose(after));
      for (const { id, number } of old.targets.values()) expect(targets.get(id)?.number).toBe(number);
      const labels = [...targets.values()].flatMap(({ kind, number }) => (number ? `${kind} ${number}` : []));
      expect(new Set(labels).size).toBe(labels.length);
    }),
    { numRuns: 25 },
  );
});
