import { InputError, refuse } from "../../../document/findings.ts";

export function refuseTemplate(cause: string): never {
  refuse("template", `The Word template cannot be used: ${cause}.`);
}

/** Runs an action whose refusals are all about the template in this file. */
export function aboutTemplate<Result>(file: string, action: () => Result): Result {
  try {
    return action();
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown;
    throw new InputError(thrown.findings.map((found) => ({ ...found, rule: "template", file })));
  }
}
