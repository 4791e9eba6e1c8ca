import { basename, resolve } from "node:path";
import type { Command } from "commander";
import { type Finding, isError } from "../document/findings.ts";
import { recover } from "../edit/recover.ts";
import { findProject, nearestProject } from "../project/find.ts";
import type { Progress } from "../support/progress.ts";
import { formatFindings, shownPath } from "./findings-text.ts";
import { printable } from "./printable.ts";
import { progressLine } from "./progress-line.ts";
import type { Terminal } from "./terminal.ts";

/** Adds commands to the program. An action imports its task when it runs, so that `--help` loads none. */
export type Register = (program: Command, context: Context) => void;

/** One run of the command line: where it works, what it prints, and its exit status. */
export class Context {
  readonly terminal: Terminal;
  readonly progress: Progress;
  status = 0;
  #root: string | undefined;
  readonly #options: () => { project?: string; strict?: boolean };
  readonly #clearProgress: () => void;

  constructor(terminal: Terminal, options: () => { project?: string; strict?: boolean }) {
    this.terminal = terminal;
    this.#options = options;
    ({ show: this.progress, clear: this.#clearProgress } = progressLine(terminal));
  }

  /** The folder that `-C` names, or the nearest project. A rewrite that was interrupted there is undone first. */
  project(): string {
    const named = this.#options().project;
    if (this.#root !== undefined) return this.#root;
    this.#root = findProject(this.path(named ?? "."), { upwards: named === undefined });
    this.report(recover(this.#root));
    return this.#root;
  }

  /** For a command that works without one. */
  projectIfAny(): string | undefined {
    const named = this.#options().project;
    return nearestProject(this.path(named ?? "."), { upwards: named === undefined }) && this.project();
  }

  /** A path as the user typed it, made absolute. */
  path(typed: string): string {
    return resolve(this.terminal.cwd, typed);
  }

  /** A result, on standard output. */
  print(text: string): void {
    this.#clearProgress();
    this.terminal.out(`${printable(text)}\n`);
  }

  printJson(value: unknown): void {
    this.#clearProgress();
    this.terminal.out(`${JSON.stringify(value, null, 2)}\n`);
  }

  /** A message, on standard error. */
  say(text: string): void {
    this.#clearProgress();
    this.terminal.err(`${printable(text)}\n`);
  }

  /** Tells where `--out` kept what it overwrote. This is no warning, as scripts overwrite on purpose. */
  sayKept(copies: readonly string[]): void {
    for (const copy of copies) {
      const where = shownPath(copy, this.terminal.cwd);
      this.say(`The old ${basename(copy)} was made or edited by somebody else, so it is kept as ${where}`);
    }
  }

  /** Sets the exit status that the findings call for. */
  judge(findings: readonly Finding[]): void {
    if (this.#options().strict ? findings.length > 0 : findings.some(isError)) this.status = 1;
  }

  /** The findings with their code frames. */
  format(findings: readonly Finding[]): string {
    return formatFindings(findings, this.#root ?? this.terminal.cwd, this.terminal.cwd);
  }

  /** Shows findings as messages, and judges them. */
  report(findings: readonly Finding[]): void {
    if (findings.length > 0) this.say(this.format(findings));
    this.judge(findings);
  }

  finish(): void {
    this.#clearProgress();
  }
}
