import { warningAt } from "../../document/findings.ts";
import { CONFIG_FILE } from "../../project/find.ts";
import { sourceLines } from "../../project/pinpoint.ts";
import { MARKDOWN_FILE } from "../../project/source-files.ts";
import { once } from "../../support/memoize.ts";
import type { Rule } from "../rule.ts";
import { explains, findScriptValues, typedScriptValues } from "../text/script-values.ts";

function advice(found: string): string {
  if (/^\d/.test(found))
    return "That is the error of binary arithmetic. Round the number before it goes into the string.";
  if (found === "undefined") return "A template string got no value: look for a mistyped key.";
  return found === "NaN" ? "A calculation got no number: look for a mistyped key." : "A template string got an object.";
}

/** A template string prints whatever it gets, so a mistyped key gives "undefined µs". */
export const scriptValue: Rule = {
  id: "script-value",
  check(subject) {
    const { files } = subject.project;
    const typed = once(() =>
      [CONFIG_FILE, ...files.list("definitions")]
        .filter((file) => /\.[cm]?[jt]s$|\.json$/.test(file))
        .flatMap((file) => {
          const text = sourceLines(files, file).join("\n");
          return typedScriptValues(file, file.endsWith(".json") ? `(${text})` : text).map((value) => ({ file, value }));
        }),
    );
    return subject.lines().flatMap(({ text, at }) =>
      findScriptValues(text).flatMap((printed) => {
        const lines = MARKDOWN_FILE.test(at.file)
          ? sourceLines(files, at.file).slice(at.line - 1, at.endLine ?? at.line)
          : [];
        if (lines.some((line) => line.includes(printed.found))) return [];
        if (typed().some(({ file, value }) => explains(value, printed, file === at.file))) return [];
        const phrase = [printed.before, printed.found, printed.after].filter(Boolean).join(" ");
        return warningAt(this.id, `This prints "${phrase}", which no string holds. ${advice(printed.found)}`, at);
      }),
    );
  },
};
