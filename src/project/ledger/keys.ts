import { normalCid } from "../../define/cid-form.ts";
import { didYouMean } from "../../support/suggest.ts";
import { type Entry, STATUSES } from "./comment.ts";

export type Key = keyof Entry;
export type ScalarKey = Exclude<Key, "extra">;
export type Scalar = string | number | boolean;
export type Kind = "cid" | "status" | "number" | "flag" | "name" | "prose";

/** Every key of an entry but `extra`, in the order in which it is written. */
export const KEYS: Readonly<Record<ScalarKey, { readonly kind: Kind; readonly about: string }>> = {
  cid: { kind: "cid", about: "The comment's ID, such as 145, I-12 or ED-1." },
  draft: { kind: "name", about: "The draft commented on." },
  commenter: { kind: "name", about: "Who made the comment." },
  category: { kind: "name", about: "Technical, editorial or general." },
  mustSatisfy: { kind: "flag", about: "Whether the commenter's vote depends on it." },
  clause: { kind: "name", about: "The clause cited, as numbered in the draft commented on." },
  page: { kind: "number", about: "The page cited." },
  line: { kind: "number", about: "The line cited." },
  comment: { kind: "prose", about: "What the commenter wrote." },
  proposed: { kind: "prose", about: "The commenter's proposed change." },
  status: { kind: "status", about: "The disposition." },
  statusAsWritten: { kind: "name", about: "The status in the words of the imported file." },
  resolution: { kind: "prose", about: "The group's answer. {submission} stands for its submission's number." },
  assignee: { kind: "name", about: "Who is to resolve it." },
  duplicateOf: { kind: "cid", about: "The comment that it repeats." },
  submission: { kind: "name", about: "The submission that resolves it." },
  picked: { kind: "name", about: "Written by the motion command: the submission whose rival proposal won." },
  motion: { kind: "name", about: "The motion that approved the resolution." },
  digest: { kind: "name", about: "Written by the motion command: a digest of the approved changes." },
  editedIn: { kind: "name", about: "The first released draft that holds the change." },
};

export const isScalarKey = (key: string): key is ScalarKey => Object.hasOwn(KEYS, key);
export const SCALAR_KEYS: readonly ScalarKey[] = Object.keys(KEYS).filter(isScalarKey);
export const ALL_KEYS: readonly Key[] = [...SCALAR_KEYS, "extra"];
export const REQUIRED_KEYS: readonly ScalarKey[] = ["cid", "comment", "status"];

export function flagOf(text: string): boolean | undefined {
  if (/^(true|yes|y|1|1[.,]0+)\.?$/i.test(text)) return true;
  return /^(false|no|n|0|0[.,]0+)\.?$/i.test(text) ? false : undefined;
}

/** A motion switches changes on, so "TBD" or 0 must not pass for one. */
export const couldBeMotion = (text: string): boolean => !/^(0|no|none|n\/a|tbd|pending|[-?]+)$/i.test(text.trim());

const KINDS: Readonly<Record<Kind, { parse: (text: string) => Scalar | undefined; expected: string }>> = {
  cid: { parse: normalCid, expected: "a CID such as 145, I-12 or R1-3" },
  status: {
    parse: (text) => STATUSES.find((status) => status === text.trim().toLowerCase()),
    expected: "open, accepted, revised or rejected",
  },
  number: { parse: (text) => (/^\s*\d{1,9}\s*$/.test(text) ? Number(text) : undefined), expected: "a whole number" },
  flag: { parse: (text) => flagOf(text.trim()), expected: "true or false" },
  name: { parse: (text) => text.trim(), expected: "text" },
  prose: { parse: (text) => text, expected: "text" },
};

/** The value that the text stands for under this key, or undefined if it is none. */
export function parseValue(key: ScalarKey, text: string): Scalar | undefined {
  return KINDS[KEYS[key].kind].parse(text);
}

export function badValueMessage(key: ScalarKey, text: string): string {
  const hint = key === "status" ? didYouMean(text, STATUSES) : "";
  return `"${key}" must be ${KINDS[KEYS[key].kind].expected}, not "${text}".${hint}`;
}

/** Why the keys of an entry contradict each other, if they do. */
export function contradiction({ cid, status, editedIn }: Entry): string | undefined {
  if (editedIn === undefined || status === "accepted" || status === "revised") return undefined;
  return `CID ${cid} is ${status}, so it changed no draft, yet it has "editedIn: ${editedIn}".`;
}
