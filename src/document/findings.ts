/** Lines and columns count from 1. `file` has forward slashes and starts at the project folder, if there is one. */
export interface Place {
  file: string;
  line: number;
  column?: number;
  endLine?: number;
}

export interface Finding {
  rule: string;
  severity: "error" | "warning";
  message: string;
  file: string;
  /** 0 for a file as a whole. */
  line: number;
  column?: number;
  cids: readonly string[];
}

type Where = Place | string | undefined;

function finding(
  severity: Finding["severity"],
  rule: string,
  message: string,
  where: Where,
  cids: readonly string[],
): Finding {
  const at: Place = typeof where === "object" ? where : { file: where ?? "", line: 0 };
  return { rule, severity, message, file: at.file, line: at.line, ...(at.column ? { column: at.column } : {}), cids };
}

export function errorAt(rule: string, message: string, where: Where, cids: readonly string[] = []): Finding {
  return finding("error", rule, message, where, cids);
}

export function warningAt(rule: string, message: string, where: Where, cids: readonly string[] = []): Finding {
  return finding("warning", rule, message, where, cids);
}

export function placeText({ file, line }: Place): string {
  return line > 0 ? `${file}:${line}` : file;
}

export const isError = (found: Finding): boolean => found.severity === "error";

/** Input that the user can mend. Every other exception is a fault of the tool. */
export class InputError extends Error {
  readonly findings: readonly Finding[];

  constructor(findings: readonly Finding[]) {
    super(findings.map((found) => (found.file ? `${placeText(found)}: ` : "") + found.message).join("\n"));
    this.name = "InputError";
    this.findings = findings;
  }
}

export function refuse(rule: string, message: string, where?: Where, cids: readonly string[] = []): never {
  throw new InputError([errorAt(rule, message, where, cids)]);
}

/** Throws all the findings if one of them is an error. */
export function refuseErrors(findings: readonly Finding[]): void {
  if (findings.some(isError)) throw new InputError(findings);
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** Equal for two reports of one fault. */
export function findingKey({ rule, file, line, column, message }: Finding): string {
  return `${rule} ${file}:${line}:${column} ${message}`;
}
