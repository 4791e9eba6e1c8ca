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

/** A message behind the labels that say where it applies. */
export function ledBy(labels: readonly (string | undefined)[], message: string): string {
  const place = labels.filter(Boolean).join(", ");
  return place ? `${place}: ${message}` : message;
}

/** Runs an action whose refusal is to be led by these labels. */
export function under<Result>(labels: readonly (string | undefined)[], action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(ledBy(labels, error.message)) : error;
  }
}
