import { type FieldChange, fieldChanges } from "../../changes/impact/fields.ts";
import { sitesOfChange } from "../../changes/sites.ts";
import { cidsText } from "../../document/changes.ts";
import { type Finding, warningAt } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import type { Edition } from "../../edition/model.ts";
import { areRivals } from "../../project/rivals.ts";
import { pairsOf } from "../proposals.ts";

interface Claim {
  readonly change: Cids;
  readonly fields: readonly FieldChange[];
}

/** The bits to which a new or wider field gives a meaning: from the first to behind the last. */
function taken({ before, after }: FieldChange): [number, number] {
  const start = after?.start ?? Number.NaN;
  return [start + (before?.width ?? 0), start + (after?.width ?? 0)];
}

function overlap(one: FieldChange, other: FieldChange): boolean {
  const [[from, to], [otherFrom, otherTo]] = [taken(one), taken(other)];
  return Math.max(from, otherFrom) < Math.min(to, otherTo);
}

/** Two proposals that give the same bits a meaning, or that change one field. */
function sameBits(a: Claim, b: Claim): [FieldChange, FieldChange] | undefined {
  for (const one of a.fields) {
    const variant = JSON.stringify(one.parameters);
    const other = b.fields.find(
      (field) => JSON.stringify(field.parameters) === variant && (field.key === one.key || overlap(field, one)),
    );
    if (other) return [one, other];
  }
  return undefined;
}

function claimOn(edition: Edition, id: string, change: Cids): Claim {
  const fields = fieldChanges(id, edition, edition.switchedChange(change, true), () => false);
  // Several proposals may each take their own bits of one reserved field.
  const shrinks = ({ before, after }: FieldChange): boolean =>
    (after?.width ?? 0) < (before?.width ?? 0) && after !== null;
  return {
    change,
    fields: fields.filter((field) => field.change !== "moved" && field.change !== "reworded" && !shrinks(field)),
  };
}

export function bitCollisions(edition: Edition, id: string, changes: readonly Cids[]): Finding[] {
  if (edition.definitions.get(id)?.definition.kind !== "layout") return [];
  return pairsOf(changes.map((change) => claimOn(edition, id, change))).flatMap(([a, b]) => {
    const [one, other] = sameBits(a, b) ?? [];
    if (!one || !other || areRivals(a.change, b.change)) return [];
    const what =
      one.key === other.key ? `both change ${one.name}` : `put ${one.name} and ${other.name} on the same bits`;
    const message = `The proposals of ${cidsText(a.change)} and ${cidsText(b.change)} ${what} of "${id}". If both pass, the format is one that neither shows.`;
    return warningAt("collision", message, sitesOfChange(edition.project, b.change)[0], [...a.change, ...b.change]);
  });
}
