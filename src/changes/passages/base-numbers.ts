// A submission speaks of its base draft, so what it inserts must not take a number that the base draft uses.
import type { Draft, Target } from "../../edition/model.ts";
import { successor } from "../../edition/numbering.ts";

/** The last number of a series: as the new edition counts it, and as the submission shows it. */
interface Last {
  readonly counted: string;
  readonly shown: string;
}

/** `27-28a` is `28a` in clause `27`, joined by `-`. */
function parts(number: string): { clause: string; joint: string; count: string } {
  const [, clause = "", joint = "", count = number] = /^(.*)([^\da-z])([\da-z]+)$/i.exec(number) ?? [];
  return { clause, joint, count };
}

const isLetter = (number: string): boolean => /^[A-Z]+$/.test(number);

/** `1.1a` after `1.1`, and `1.0a` before it. An annex takes the next letter. */
function lettered(wanted: string, previous: string | undefined): string {
  if (isLetter(wanted)) return successor(wanted);
  return `${previous ?? wanted.replace(/\d+$/, (count) => String(Math.max(0, Number(count) - 1)))}a`;
}

function freeNumber(wanted: string, previous: string | undefined, isTaken: (number: string) => boolean): string {
  let number = isTaken(wanted) ? lettered(wanted, previous) : wanted;
  while (isTaken(number)) number = successor(number);
  return number;
}

/** The targets of both editions. Those of the old one keep their numbers, and the others are fitted in between. */
export function baseNumbers(old: Draft, now: Draft): Draft {
  const targets = new Map<string, Target>([...now.targets, ...old.targets]);
  const taken = new Set([...old.targets.values()].map(({ kind, number }) => `${kind} ${number}`));
  const shownClauses = new Map<string, string>();
  const lastOfSeries = new Map<string, Last>();
  for (const target of now.targets.values()) {
    const { id, kind, number: counted } = target;
    if (counted === "") continue;
    const { clause, joint, count } = parts(counted);
    const series = `${kind} ${clause} ${isLetter(counted)}`;
    const last = lastOfSeries.get(series);
    const countsOn = last && successor(last.counted) === counted;
    const wanted = countsOn ? successor(last.shown) : (shownClauses.get(clause) ?? clause) + joint + count;
    const shown =
      old.targets.get(id)?.number ?? freeNumber(wanted, last?.shown, (number) => taken.has(`${kind} ${number}`));
    if (!old.targets.has(id)) targets.set(id, { ...target, number: shown });
    taken.add(`${kind} ${shown}`);
    lastOfSeries.set(series, { counted, shown });
    if (kind === "clause") shownClauses.set(counted, shown);
  }
  return { ...now, targets };
}
