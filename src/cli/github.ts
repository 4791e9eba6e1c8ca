import { relative, resolve } from "node:path";
import type { Finding } from "../document/findings.ts";

const escaped = (text: string, unsafe: RegExp): string => text.replace(unsafe, encodeURIComponent);

/** A finding as a workflow command, which GitHub shows on the line of a pull request. Paths start at `workspace`. */
export function githubAnnotation(
  { severity, rule, message, file, line, column }: Finding,
  root: string,
  workspace: string,
): string {
  const properties = {
    file: file && relative(workspace, resolve(root, file)).replaceAll("\\", "/"),
    line,
    col: column,
    title: rule,
  };
  const given = Object.entries(properties).flatMap(([key, value]) =>
    value ? `${key}=${escaped(String(value), /[%\r\n:,]/g)}` : [],
  );
  return `::${severity} ${given.join(",")}::${escaped(message, /[%\r\n]/g)}`;
}
