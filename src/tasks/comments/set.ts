import { typedStatus } from "../../ballot/comments/status-words.ts";
import { errorAt, type Finding, refuse, refuseErrors, warningAt } from "../../document/findings.ts";
import { type Applied, applyPlan } from "../../edit/apply.ts";
import { ledgerChanges } from "../../edit/ledger/plan.ts";
import { knownCids } from "../../edition/selection.ts";
import type { Comment, EntryChange } from "../../project/ledger/comment.ts";
import {
  badValueMessage,
  contradiction,
  couldBeMotion,
  parseValue,
  REQUIRED_KEYS,
  SCALAR_KEYS,
  type Scalar,
  type ScalarKey,
} from "../../project/ledger/keys.ts";
import type { ProjectComments } from "../../project/load-comments.ts";
import { didYouMean } from "../../support/suggest.ts";
import { openComments } from "./open.ts";

export interface SetCommentsOptions {
  readonly project: string;
  /** `100..120` or `100-120` stands for the comments that there are in this range. */
  readonly cids: readonly string[];
  /** By ledger key, as typed. An empty value removes the key. */
  readonly values: Readonly<Record<string, string>>;
  readonly dryRun?: boolean;
}

export interface SetComments extends Applied {
  /** The CIDs whose entry changed. */
  readonly updated: readonly string[];
  readonly findings: readonly Finding[];
}

const SETTABLE = SCALAR_KEYS.filter((key) => key !== "cid" && key !== "digest");

function expandRange(typed: string, { comments }: ProjectComments): string[] {
  const [, from, to] = /^(\d+)(?:\.\.|-)(\d+)$/.exec(typed) ?? [];
  if (from === undefined || comments.has(typed)) return [typed];
  const within = [...comments.keys()].filter(
    (cid) => /^\d+$/.test(cid) && Number(cid) >= Number(from) && Number(cid) <= Number(to),
  );
  return within.length > 0 ? within : refuse("unknown-cid", `There is no CID from ${from} to ${to}.`);
}

function typedValue(key: ScalarKey, text: string, project: ProjectComments): Scalar | undefined {
  if (text.trim() === "")
    return REQUIRED_KEYS.includes(key) ? refuse("missing-key", `"${key}" cannot be empty.`) : undefined;
  if (key === "status") return typedStatus(text);
  if (key === "duplicateOf") return knownCids(project, [text])[0];
  if (key === "motion" && !couldBeMotion(text)) {
    refuse("ledger-value", `"${text}" is no motion, yet any value would count as an approval. "motion=" removes it.`);
  }
  const drafts = project.config.drafts.map(({ name }) => name);
  if (key === "editedIn" && !drafts.includes(text)) {
    refuse("unknown-draft", `"${text}" is no draft in the config.${didYouMean(text, drafts)}`);
  }
  return parseValue(key, text) ?? refuse("ledger-value", badValueMessage(key, text));
}

function typedChange(values: SetCommentsOptions["values"], project: ProjectComments): EntryChange {
  const pairs = Object.entries(values).map(([typed, text]) => {
    const key = SETTABLE.find((settable) => settable.toLowerCase() === typed.toLowerCase());
    if (!key) refuse("unknown-key", `"${typed}" is no key that can be set.${didYouMean(typed, SETTABLE)}`);
    return [key, typedValue(key, text, project)];
  });
  return Object.fromEntries(pairs);
}

/** Without what is so already, and with what must go along: the old status's words, the old motion's digest. */
function changeFor(comment: Comment, asked: EntryChange): EntryChange {
  const differs = (key: ScalarKey): boolean => key in asked && asked[key] !== comment[key];
  return {
    ...(differs("status") ? { statusAsWritten: undefined } : {}),
    ...(differs("motion") && asked.motion === undefined ? { digest: undefined } : {}),
    ...Object.fromEntries(SETTABLE.filter(differs).map((key) => [key, asked[key]])),
  };
}

function changeFindings(comment: Comment, change: EntryChange): Finding[] {
  const { cid, motion, at } = comment;
  const clash = contradiction({ ...comment, ...change });
  if (clash) return [errorAt("edited-in", `With this change, ${clash}`, at, [cid])];
  if (change.duplicateOf === cid)
    return [errorAt("ledger-value", `CID ${cid} cannot be its own duplicate.`, at, [cid])];
  if (motion === undefined || "motion" in change || !("status" in change || "resolution" in change)) return [];
  const message = `Motion ${motion} approved another resolution of CID ${cid}. "motion=" takes the approval back.`;
  return [warningAt("changed-after-motion", message, at, [cid])];
}

/** Gives comments the same values, and keeps the rest of their ledgers byte for byte. */
export function setComments({ project: root, cids: typed, values, dryRun }: SetCommentsOptions): SetComments {
  const project = openComments(root);
  const cids = knownCids(
    project,
    typed.flatMap((cid) => expandRange(cid, project)),
  );
  const asked = typedChange(values, project);
  const planned = cids
    .flatMap((cid) => project.comments.get(cid) ?? [])
    .map((comment) => ({ comment, change: changeFor(comment, asked) }))
    .filter(({ change }) => Object.keys(change).length > 0);
  const findings = [...project.findings, ...planned.flatMap(({ comment, change }) => changeFindings(comment, change))];
  refuseErrors(findings);
  const changes = ledgerChanges(project, new Map(planned.map(({ comment, change }) => [comment.cid, change])));
  const applied = applyPlan({ root, title: "comments set", changes }, { dryRun });
  return { ...applied, updated: planned.map(({ comment }) => comment.cid), findings };
}
