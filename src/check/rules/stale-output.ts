import { errorAt } from "../../document/findings.ts";
import type { OutputFault, Rule } from "../rule.ts";

const MESSAGES: Record<OutputFault["state"], (fault: OutputFault) => string> = {
  missing: () => 'This file is missing. Run "build".',
  stale: () => 'This file is not what the sources give. Run "build".',
  edited: () =>
    'This file was changed after it was built. Carry the change into the sources, then run "build --force".',
  "left-over": () => 'The sources no longer give this file. Run "build".',
  "other-edition": ({ edition }) => `This file shows ${edition}, not the working draft. Run "build".`,
};

export const staleOutput: Rule = {
  id: "stale-output",
  check({ output }) {
    return output.map((fault) =>
      errorAt(this.id, MESSAGES[fault.state](fault), { file: fault.file, line: fault.line ?? 1 }),
    );
  },
};
