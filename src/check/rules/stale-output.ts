import { errorAt, type Finding } from "../../document/findings.ts";
import { addTo } from "../../support/collections.ts";
import { counted } from "../../support/counted.ts";
import type { OutputFault, Rule, Subject } from "../rule.ts";

// One changed word makes many pages of a site stale; a few say it all.
const MOST_PER_FORMAT = 5;

const build = ({ format, onRequest }: OutputFault): string => (onRequest ? `build --format ${format}` : "build");

const MESSAGES: Record<OutputFault["state"], (fault: OutputFault) => string> = {
  missing: (fault) => `This file is missing. Run "${build(fault)}".`,
  stale: (fault) => `This file is not what the sources give. Run "${build(fault)}".`,
  edited: (fault) =>
    `This file was changed after it was built. Carry the change into the sources, then run "${build(fault)} --force".`,
  "left-over": (fault) => `The sources no longer give this file. Run "${build(fault)}".`,
  "other-edition": (fault) => `This file shows ${fault.edition}, not the working draft. Run "${build(fault)}".`,
};

export const staleOutput = {
  id: "stale-output",
  check({ output }: Pick<Subject, "output">): Finding[] {
    const groups = new Map<string, OutputFault[]>();
    // Each file that holds somebody's work is named.
    for (const fault of output)
      addTo(groups, fault.state === "edited" ? fault.file : `${fault.format} ${fault.state}`, fault);
    return [...groups.values()].flatMap((faults) =>
      faults.slice(0, MOST_PER_FORMAT).map((fault, index) => {
        const unnamed = index === MOST_PER_FORMAT - 1 ? faults.length - MOST_PER_FORMAT : 0;
        const more = unnamed > 0 ? ` The same holds for ${counted(unnamed, "more file")}.` : "";
        return errorAt(this.id, MESSAGES[fault.state](fault) + more, { file: fault.file, line: fault.line ?? 1 });
      }),
    );
  },
} satisfies Rule;
