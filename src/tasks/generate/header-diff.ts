import { planDiff } from "../../edit/plan-diff.ts";
import type { Draft } from "../../edition/model.ts";
import { generateC } from "../../generate/c/index.ts";
import { specificationOf } from "./specification.ts";

/** A unified diff of the C headers of two editions. Both get the name of the newer, so that only the change shows. */
export function headerDiff(before: Draft, after: Draft): string {
  const now = specificationOf(after);
  const [old, next] = [generateC({ ...specificationOf(before), edition: now.edition }), generateC(now)];
  const changes = [...next].flatMap(([name, text]) => {
    const was = old.get(name);
    if (!name.endsWith(".h") || was === text) return [];
    return { path: `c/${name}`, before: was === undefined ? undefined : Buffer.from(was), after: Buffer.from(text) };
  });
  return planDiff(changes);
}
