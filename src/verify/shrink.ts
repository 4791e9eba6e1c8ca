// Makes a failing case as plain as it can be while it still fails in the same way.
import { type Path, partAt, stepsOf, withPart } from "../define/form/shape.ts";
import { isRecord } from "../define/json.ts";
import type { Json } from "../define/model.ts";
import { type Case, isLegal } from "./case.ts";

const MOST_ROUNDS = 60;
const MOST_CANDIDATES = 400;

/** The changes that could make a value plainer, those that remove the most first. */
function simplifications(value: Json, path: Path = []): [Path, Json | undefined][] {
  if (typeof value === "number")
    return [...new Set([0, 1, Math.trunc(value / 2)])].flatMap((part): [Path, Json][] =>
      Math.abs(part) < Math.abs(value) ? [[path, part]] : [],
    );
  if (value === true) return [[path, false]];
  if (typeof value === "string")
    return /^[\da-f: ]*[1-9a-f][\da-f: ]*$/.test(value) ? [[path, value.replace(/[1-9a-f]/g, "0")]] : [];
  if (!Array.isArray(value) && !isRecord(value)) return [];
  const parts = Object.entries<Json>(Object(value)).map(([key, part]) => ({
    at: [...path, Array.isArray(value) ? Number(key) : key],
    part,
  }));
  return [
    ...(Array.isArray(value) && value.length > 2
      ? [[path, value.slice(0, value.length >> 1)] satisfies [Path, Json]]
      : []),
    ...parts.map(({ at }): [Path, undefined] => [at, undefined]),
    ...parts.flatMap(({ at, part }) => simplifications(part, at)),
  ];
}

/** An illegal case must stay illegal for its own reason, and gain no other. */
function isOfKind(candidate: Case, original: Case): boolean {
  if ("error" in candidate.expected && "error" in original.expected)
    return candidate.expected.error === original.expected.error;
  return isLegal(candidate) === isLegal(original);
}

/** If the field that a legal case tried could be cleared, the fault lies elsewhere. */
function retitled(plainest: Case, { field, source }: Case): Case {
  if (field === undefined || !isLegal(plainest)) return plainest;
  const [was, now] = [source, plainest.source].map((one) => partAt(one?.values, stepsOf(field)));
  if (JSON.stringify(was) === JSON.stringify(now)) return plainest;
  return { ...plainest, about: `shrunk from: ${plainest.about}`, field: now ? field : undefined };
}

/** `firstFailing` runs the program once on all the candidates. */
export async function shrink<Failing extends { readonly failed: Case }>(
  start: Failing,
  firstFailing: (candidates: readonly Case[]) => Promise<Failing | undefined>,
): Promise<Failing> {
  let best = start;
  for (let round = 0; round < MOST_ROUNDS && best.failed.source; round++) {
    const { values, remake } = best.failed.source;
    const candidates: Case[] = [];
    // Each step also builds on the steps before it, so that one round can take many.
    let [together, taken] = [values, 0];
    for (const [path, part] of simplifications(values).slice(0, MOST_CANDIDATES)) {
      const alone = remake(withPart(values, path, part) ?? null);
      if (!alone || !isOfKind(alone, start.failed)) continue;
      candidates.push(alone);
      const next = part === undefined ? undefined : remake(withPart(together, path, part) ?? null);
      if (!next?.source || !isOfKind(next, start.failed)) continue;
      together = next.source.values;
      if (++taken > 1) candidates.unshift(next);
    }
    const simpler = await firstFailing(candidates);
    if (!simpler) break;
    best = simpler;
  }
  return { ...best, failed: retitled(best.failed, start.failed) };
}
