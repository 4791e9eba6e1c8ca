import { conflictsIn } from "../document/conflicts.ts";
import { errorAt, type Finding, messageOf } from "../document/findings.ts";
import { yaml } from "../support/libraries.ts";

export interface FrontMatter {
  /** Scalars are strings, as typed. Undefined if it could not be read. */
  readonly data?: unknown;
  readonly body: string;
  readonly bodyLine: number;
  readonly findings: Finding[];
}

const FRONT_MATTER = /^(\s*---[ \t]*\n)([\s\S]*?\n)(?:---|\.\.\.)[ \t]*(?:\n|$)/;
const CUT_AT_HASH = /^\s*(?:\w+:|-)\s+[^\s"'[{|>#].*\s#\S/;

export function splitFrontMatter(text: string, file: string): FrontMatter {
  const [whole, opening = "", source = ""] = FRONT_MATTER.exec(text) ?? [];
  if (whole === undefined) {
    const message = 'A submission starts with its number, revision, title and cids between two lines of "---".';
    return { body: "", bodyLine: 1, findings: [errorAt("front-matter", message, { file, line: 1 })] };
  }
  const firstLine = opening.split("\n").length;
  const findings = source.split("\n").flatMap((line, index) => {
    const message = 'YAML drops the text from "#" on. Put the value in quotes.';
    return CUT_AT_HASH.test(line) ? [errorAt("front-matter", message, { file, line: firstLine + index })] : [];
  });
  const rest = { body: text.slice(whole.length), bodyLine: whole.split("\n").length, findings };
  const [conflict] = conflictsIn(text.slice(0, whole.length), file);
  if (conflict) return { ...rest, findings: [conflict] };
  const { load, FAILSAFE_SCHEMA, YAMLException } = yaml();
  try {
    return { ...rest, data: load(source, { schema: FAILSAFE_SCHEMA }) };
  } catch (thrown) {
    const known = thrown instanceof YAMLException ? thrown : undefined;
    const line = firstLine + (known?.mark?.line ?? 0);
    findings.push(errorAt("front-matter", `This is not YAML: ${known?.reason ?? messageOf(thrown)}.`, { file, line }));
    return rest;
  }
}
