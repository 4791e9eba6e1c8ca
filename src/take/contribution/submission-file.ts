// Writes or extends `submissions/NAME.md`.
import { quoted } from "../../edit/ledger/yaml-text.ts";
import type { Submission } from "../../project/model.ts";

/** The keys of the front matter that a Word file can tell. */
export type Head = Partial<
  Pick<Submission, "number" | "revision" | "title" | "date" | "authors" | "cids" | "resolutions">
>;

const cidText = (cid: string): string => (/^[1-9]\d*$/.test(cid) ? cid : quoted(cid));

function record(values: Readonly<Record<string, string | undefined>>): string {
  const pairs = Object.entries(values).flatMap(([key, value]) => (value ? `${key}: ${quoted(value)}` : []));
  return `{ ${pairs.join(", ")} }`;
}

/** What follows the colon of each key that has a value. */
function valuesOf({ number, revision, title, date, authors = [], cids, resolutions = {} }: Head): [string, string][] {
  const values = {
    number: number && ` ${quoted(number)}`,
    revision: revision !== undefined && ` ${revision}`,
    title: title && ` ${quoted(title)}`,
    date: date && ` ${quoted(date)}`,
    authors: authors.map((author) => `\n  - ${record(author)}`).join(""),
    cids: cids && ` [${cids.map(cidText).join(", ")}]`,
    resolutions: Object.entries(resolutions)
      .map(([cid, { status, resolution }]) => `\n  ${cidText(cid)}: ${record({ status, resolution })}`)
      .join(""),
  };
  return Object.entries(values).flatMap(([key, value]): [string, string][] => (value ? [[key, value]] : []));
}

const FRONT_MATTER = /^(\s*---[ \t]*\n)([\s\S]*?\n)??((?:---|\.\.\.)[ \t]*(?:\n|$))/;

/** Sets these keys, and leaves the others as they are typed. Without a `discussion`, the old one stays. */
export function withHead(text: string, head: Head, discussion?: string): string {
  const [whole = "", opening = "---\n", typed = "", closing = "---\n"] = FRONT_MATTER.exec(text) ?? [];
  const keys = valuesOf(head).reduce((lines, [key, value]) => {
    const old = new RegExp(String.raw`^${key}\s*:.*\n(?:[ \t\]-].*\n)*`, "m");
    return old.test(lines) ? lines.replace(old, () => `${key}:${value}\n`) : `${lines}${key}:${value}\n`;
  }, typed);
  return (
    opening + keys + closing + (discussion === undefined ? text.slice(whole.length) : discussion && `\n${discussion}`)
  );
}
