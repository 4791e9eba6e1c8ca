import { resolve } from "node:path";
import { valuesOf } from "../define/form/shape.ts";
import { toJson } from "../define/json.ts";
import type { Json } from "../define/model.ts";
import { refuse } from "../document/findings.ts";
import { compose } from "../edition/compose.ts";
import { createEdition } from "../edition/edition.ts";
import type { Edition } from "../edition/model.ts";
import { openProject } from "../project/load.ts";
import { uniqueBy } from "../support/collections.ts";
import { dice } from "../support/dice.ts";
import { once } from "../support/memoize.ts";
import { type Case, type Cases, type Direction, isLegal, type Subject } from "../verify/case.ts";
import { codecCases } from "../verify/codecs.ts";
import { type Difference, differenceOf } from "../verify/difference.ts";
import { layoutCases } from "../verify/layouts/cases.ts";
import { type Answer, answersOf, type Program } from "../verify/program.ts";
import { shrink } from "../verify/shrink.ts";
import { type CodingOptions, runnable } from "./coding.ts";
import { editionWithoutProse } from "./open-edition.ts";
import { writeOutput } from "./output/single-file.ts";
import { type BlamedField, blame } from "./verify/blame.ts";

export interface VerifyOptions extends CodingOptions {
  /** The program and its first arguments. `encode ID` or `decode ID` follows them. Without it, nothing is run. */
  readonly command?: readonly string[];
  /** Where the command runs. Default: the current folder. */
  readonly folder?: string;
  /** Default: 1. */
  readonly seed?: number;
  /** How many random samples to add. Default: 100. */
  readonly random?: number;
  /** The seconds that the program may stay silent. Default: 10. */
  readonly timeout?: number;
  /** For a program that does only one of the two. */
  readonly only?: Direction;
  /** A file for the cases, one JSON line each. */
  readonly out?: string;
}

export interface VerifyFailure extends Pick<Case, "direction" | "about" | "input" | "expected"> {
  /** How many cases in this direction fail. This is the plainest. */
  readonly count: number;
  readonly message: string;
  readonly answer: Answer;
  readonly field?: BlamedField;
}

export interface VerifyResult {
  readonly edition: string;
  readonly seed: number;
  readonly legal: number;
  readonly illegal: number;
  readonly unreached: readonly string[];
  /** At most one for each direction. */
  readonly failures: readonly VerifyFailure[];
  /** Copies of what `out` overwrote. */
  readonly kept: readonly string[];
}

interface Failing {
  readonly failed: Case;
  readonly answer: Answer;
  readonly difference: Difference;
}

export function casesOf({ definitions }: Edition, subject: Subject, seed: number, random: number): Cases {
  const examples = [...definitions.all.values()].flatMap(({ definition }): Json[] =>
    definition.kind === "example" && definition.of.id === subject.id ? [toJson(definition.input)] : [],
  );
  const roll = dice(seed);
  const { cases, unreached } =
    subject.kind === "layout"
      ? layoutCases(subject, examples, roll, random)
      : codecCases(subject, examples, roll, random);
  return { cases: uniqueBy(cases, ({ direction, input }) => direction + JSON.stringify(input)), unreached };
}

async function failuresIn(
  subject: Subject,
  program: Program,
  direction: Direction,
  cases: readonly Case[],
): Promise<Failing[]> {
  const answers = await answersOf(
    program,
    direction,
    cases.map(({ input }) => input),
  );
  return cases.flatMap((failed, index) => {
    const answer = answers[index];
    const difference = answer && differenceOf(subject, failed, answer);
    return answer && difference ? { failed, answer, difference } : [];
  });
}

/** Wrong bits or values tell the most, as they show the field. A crash ends the run, so it is never passed over. */
const rankOf = ({ failed, answer }: Failing): number =>
  "fault" in answer ? 0 : "output" in answer && isLegal(failed) ? 1 : isLegal(failed) ? 2 : 3;

async function plainestFailure(
  subject: Subject,
  program: Program,
  direction: Direction,
  cases: readonly Case[],
): Promise<(Failing & { count: number }) | undefined> {
  const all = await failuresIn(subject, program, direction, cases);
  const sizeOf = ({ failed }: Failing): number => JSON.stringify(failed.input).length;
  const [first] = all.toSorted((a, b) => rankOf(a) - rankOf(b) || sizeOf(a) - sizeOf(b));
  if (!first) return undefined;
  const failing = new Set(all.map(({ failed }) => failed));
  // The cases after a crash have not run.
  const answered = "fault" in first.answer ? cases.slice(0, cases.indexOf(all.at(-1)?.failed ?? first.failed)) : cases;
  const passesAny = answered.some((one) => isLegal(one) && !failing.has(one));
  const reported = ({ failed, answer, difference }: Failing): Failing & { count: number } => {
    // With nothing to compare, the suspect is the field that the case tries, unless no legal case passes at all.
    const hasSuspect = "output" in answer || (passesAny && failed.field !== undefined);
    return { failed, answer, difference: hasSuspect ? difference : { message: difference.message }, count: all.length };
  };
  // Each try of a hang would cost the whole time limit.
  if ("fault" in first.answer && first.answer.fault.includes("it hangs")) return reported(first);
  const isAlike = (one: Failing): boolean => rankOf(one) === rankOf(first);
  const plainest = await shrink(first, async (candidates) =>
    (await failuresIn(subject, program, direction, candidates)).find(isAlike),
  );
  return reported(plainest);
}

/** Tests somebody's implementation of a layout or codec against an edition. */
export async function verify(options: VerifyOptions): Promise<VerifyResult> {
  const { id, command = [], seed = 1, random = 100, timeout = 10, only, out } = options;
  if (command.length === 0 && out === undefined)
    refuse("usage", 'Give the program after "--", or --out for a file of the cases.');
  const edition = editionWithoutProse(options);
  const subject = runnable(edition, id);
  const made = casesOf(edition, subject, seed, random);
  const cases = made.cases.filter(({ direction }) => direction === (only ?? direction));
  if (cases.length === 0) refuse("usage", `There is no case to ${only ?? "encode"} for "${id}".`);
  const lines = cases.map(
    ({ direction, about, input, expected }) => `${JSON.stringify({ direction, about, input, ...expected })}\n`,
  );
  const kept =
    out === undefined
      ? []
      : writeOutput(resolve(out), Buffer.from(lines.join("")), { project: edition.project.files.root });
  const draft = once(() => compose(createEdition(openProject(resolve(options.project)), options)));
  const hasErrorField = cases.some(({ expected }) => "output" in expected && "error" in valuesOf(expected.output));
  const program = { command, id, folder: resolve(options.folder ?? "."), seconds: timeout, hasErrorField };
  const failures: VerifyFailure[] = [];
  for (const direction of command.length > 0 ? (["encode", "decode"] as const) : []) {
    const found = await plainestFailure(
      subject,
      program,
      direction,
      cases.filter((one) => one.direction === direction),
    );
    if (!found) continue;
    const { failed, answer, difference, count } = found;
    const { about, input, expected } = failed;
    failures.push({
      direction,
      count,
      about,
      message: difference.message,
      input,
      expected,
      answer,
      field: blame(draft(), id, difference),
    });
  }
  const legal = cases.filter(isLegal).length;
  return {
    edition: edition.selection.label,
    seed,
    legal,
    illegal: cases.length - legal,
    unreached: made.unreached,
    failures,
    kept,
  };
}
