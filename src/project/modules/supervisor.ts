// Definitions are trusted, but a mistake in one must not end, hang or crash the tool without naming its file.
import { setImmediate } from "node:timers/promises";
import { promiseHooks } from "node:v8";
import { createContext, Script } from "node:vm";
import type { ExampleDefinition } from "../../define/model.ts";
import { runsCode } from "../../define/runs-code.ts";
import { errorAt, type Finding, InputError, messageOf, type Place } from "../../document/findings.ts";
import { once } from "../../support/memoize.ts";
import { hasErrorCode } from "../../support/system-errors.ts";

const DEFAULT_SECONDS = 20;

/** `vm` can stop a script that runs too long, and with it whatever the script has called. */
const stoppable = once(() => ({ script: new Script("work()"), context: createContext({}) }));

function timeLimit(): number {
  const seconds = Number(process.env.DRAFTWRIGHT_TIME_LIMIT);
  return seconds > 0 ? seconds : DEFAULT_SECONDS;
}

function refuseExit(): never {
  throw new Error("A definition cannot call process.exit(). To refuse something, throw an Error.");
}

/** Ends the command, since each further edition would wait just as long. */
export class TimedOut extends InputError {}

/** What is running: `This file`, or `The example "x"`. */
interface Task {
  readonly name: string;
  readonly at: Place;
}

/** Notes each new promise with its task. The function that it returns stops that, and gives those with no handler. */
function trackPromises(currentTask: () => Task | undefined): () => Map<Promise<unknown>, Task> {
  const tasks = new Map<Promise<unknown>, Task>();
  const parents = new Map<Promise<unknown>, Promise<unknown>>();
  const stop = promiseHooks.createHook({
    init(promise, parent) {
      const task = currentTask();
      if (task) tasks.set(promise, task);
      parents.set(promise, parent);
    },
    // Handlers run later, so a child that settles at once is none: `await 1` makes such a child.
    settled: (promise) => parents.delete(promise),
  });
  return () => {
    stop();
    for (const handled of parents.values()) tasks.delete(handled);
    return tasks;
  };
}

/** Runs an author's code. */
export class Supervisor {
  readonly #placeOfThrow: (thrown: unknown) => Place | undefined;
  readonly #rejections: Finding[] = [];
  #task: Task | undefined;
  #isWatching = false;

  constructor(placeOfThrow: (thrown: unknown) => Place | undefined) {
    this.#placeOfThrow = placeOfThrow;
  }

  /** Runs one file or example. What it throws is passed on. */
  run<Result>(task: Task, work: () => Result): Result {
    return this.watch(() => {
      const outer = this.#task;
      this.#task = task;
      try {
        return work();
      } finally {
        this.#task = outer;
      }
    });
  }

  /** A time limit starts a thread, which an example that runs none of its author's code is spared. */
  runExample<Result>({ id, of, print }: ExampleDefinition, at: Place, work: () => Result): Result {
    const showsByCode = print.lines?.some((line) => typeof line === "object" && typeof line.show === "function");
    return runsCode(of) || showsByCode ? this.run({ name: `The example "${id}"`, at }, work) : work();
  }

  /** Runs many tasks under one time limit, which is cheaper than one for each. */
  watch<Result>(work: () => Result): Result {
    if (this.#isWatching) return work();
    const { script, context } = stoppable();
    const [exit, seconds] = [process.exit, timeLimit()];
    const unhandledPromises = trackPromises(() => this.#task);
    this.#isWatching = true;
    process.exit = refuseExit;
    context.work = work;
    try {
      return script.runInContext(context, { timeout: Math.ceil(seconds * 1000), displayErrors: false });
    } catch (thrown) {
      if (!hasErrorCode(thrown, ["ERR_SCRIPT_EXECUTION_TIMEOUT"])) throw thrown;
      // A stopped script runs no `finally`, so the task is still the one that hung.
      const message = `${this.#task?.name ?? "A definition"} was still running after ${seconds} s. Is there an endless loop? DRAFTWRIGHT_TIME_LIMIT sets the seconds.`;
      throw new TimedOut([errorAt("limit", message, this.#task?.at)]);
    } finally {
      this.#isWatching = false;
      this.#task = undefined;
      process.exit = exit;
      context.work = undefined;
      for (const [promise, { at }] of unhandledPromises()) promise.catch((thrown) => this.#noteRejection(thrown, at));
    }
  }

  /** The promises that the code run so far has rejected, with nothing to catch them. */
  async rejections(): Promise<readonly Finding[]> {
    await setImmediate();
    return this.#rejections;
  }

  #noteRejection(thrown: unknown, at: Place): void {
    const message = `A promise was rejected: ${messageOf(thrown).replace(/\.$/, "")}. Definitions are not awaited, so compute them without promises.`;
    this.#rejections.push(errorAt("definition", message, this.#placeOfThrow(thrown) ?? at));
  }
}
