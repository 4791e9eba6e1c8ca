/** An input that an encoder or a decoder does not accept. Any other exception is a mistake in a definition. */
export class Refusal extends Error {
  constructor(message: string) {
    super(message);
    this.name = "Refusal";
  }
}

const SHOWN_PROBLEMS = 20;

/** Refuses with all the problems at once, if there is one. */
export function refuseAll(problems: readonly string[]): void {
  if (problems.length === 0) return;
  const more = problems.length - SHOWN_PROBLEMS;
  throw new Refusal(problems.slice(0, SHOWN_PROBLEMS).join(" ") + (more > 0 ? ` There are ${more} more.` : ""));
}
