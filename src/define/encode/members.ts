// The fields of one layout in turn, then those that had to wait for them.
import { expectedCheck, shownCheck } from "../descriptor/checks.ts";
import type { Values } from "../descriptor/expression.ts";
import { type FieldPath, memberPath, spanOf } from "../descriptor/field-path.ts";
import { takesValue } from "../descriptor/kinds.ts";
import { type Region, regionsOf } from "../descriptor/regions.ts";
import { brokenRules } from "../descriptor/scope.ts";
import type { Member } from "../descriptor/types.ts";
import { joinPath, own } from "../json.ts";
import type { FieldSpan } from "../model.ts";
import { writeLength } from "./computed.ts";
import { NOTHING, refused, type Writer, type Written } from "./writer.ts";

/** By the index of each member so far. */
interface Progress {
  readonly sent: string[];
  readonly firstSpans: number[];
  readonly values: Values;
}

function unknownKeys({ input, variant, layout }: Writer, at: FieldPath): string[] {
  const { members, setting } = variant;
  const beside = at.path === "" ? [...Object.keys(setting), ...layout.descriptor.context.map(({ key }) => key)] : [];
  const keys = [...beside, ...members.filter(({ field }) => takesValue(field)).map(({ key }) => key)];
  const isKnown = new Set(keys);
  const strays = Object.keys(input).filter((key) => input[key] !== undefined && !isKnown.has(key));
  return strays.map((key) => {
    const path = joinPath(at.path, key);
    if (members.some((member) => member.key === key)) return `${path} is set by the encoder: leave it out.`;
    return `There is no field "${path}". The fields are ${keys.join(", ")}.`;
  });
}

const widthOf = (sent: readonly string[]): number => sent.reduce((sum, bits) => sum + bits.length, 0);

function fillLength(
  { key, length, at: index, from, to }: Region,
  at: FieldPath,
  writer: Writer,
  progress: Progress,
): void {
  const [{ out }, { sent, firstSpans, values }] = [writer, progress];
  const first = firstSpans[index] as number;
  const held = out.spans[first] as FieldSpan;
  const apart = { ...writer, out: { spans: [] as FieldSpan[], problems: out.problems, length: held.start } };
  const path = memberPath(at, writer.variant.members[index] as Member);
  const { bits, value } = writeLength(length, widthOf(sent.slice(from, to + 1)), own(writer.input, key), path, apart);
  const [span] = apart.out.spans;
  if (!span) return;
  [out.spans[first], sent[index]] = [span, bits];
  if (value !== undefined) values[key] = value;
  // A varint may need more room than was held for it.
  const growth = span.width - held.width;
  if (growth === 0) return;
  out.length += growth;
  for (let later = first + 1; later < out.spans.length; later++) {
    const moved = out.spans[later] as FieldSpan;
    out.spans[later] = { ...moved, start: moved.start + growth };
  }
}

/** A decoder takes a trailing field to be there whenever there is room. */
function checkTrailing(
  at: FieldPath,
  { variant: { members }, out }: Writer,
  { sent }: Progress,
  regions: readonly Region[],
): void {
  for (const [index, member] of members.entries()) {
    if (member.field.kind !== "trailing" || sent[index] !== "") continue;
    const end = regions.find(({ key }) => key === member.region)?.to ?? members.length;
    if (widthOf(sent.slice(index + 1, end + 1)) === member.leaves) continue;
    const later = members.find((_, other) => other > index && sent[other] !== "");
    return void refused(out, memberPath(at, member), `is missing, and ${later?.key} cannot be sent without it`);
  }
}

function fillChecks(at: FieldPath, writer: Writer, { sent, firstSpans }: Progress, before: string): void {
  const { out, variant, layout } = writer;
  for (const [index, member] of variant.members.entries()) {
    const { field } = member;
    if (field.kind !== "crc" && field.kind !== "checksum") continue;
    const [bits, first] = [expectedCheck(field, index, writer, sent, before), firstSpans[index] as number];
    const { start } = out.spans[first] as FieldSpan;
    sent[index] = bits;
    out.spans[first] = spanOf(
      memberPath(at, member),
      start,
      bits.length,
      shownCheck(field, bits, layout.descriptor.order),
    );
  }
}

/** `before` is what precedes the layout in its block, for a CRC to cover. */
export function writeMembers(at: FieldPath, writer: Writer, before: string): Written {
  const { out, input, known, failed, variant } = writer;
  const problemsBefore = out.problems.length;
  const isSound = (): boolean => out.problems.length === problemsBefore;
  const progress: Progress = { sent: [], firstSpans: [], values: {} };
  // Inner regions first, as a varint's own width counts towards the length around it.
  const regions = regionsOf(variant.members);
  for (const problem of unknownKeys(writer, at)) out.problems.push(problem);
  for (const [index, member] of variant.members.entries()) {
    const [{ key, field }, problemsSoFar] = [member, out.problems.length];
    const wanted = takesValue(field);
    progress.firstSpans.push(out.spans.length);
    const written = writer.write(field, wanted ? own(input, key) : undefined, memberPath(at, member), writer);
    progress.sent.push(written.bits);
    known[key] = written.known ?? written.value;
    if (wanted && written.value !== undefined) progress.values[key] = written.value;
    if (out.problems.length > problemsSoFar || (written === NOTHING && field.kind === "count")) failed.add(key);
    for (const region of regions)
      if (Math.max(region.at, region.to) === index && isSound()) fillLength(region, at, writer, progress);
  }
  if (isSound()) checkTrailing(at, writer, progress, regions);
  if (!isSound()) return NOTHING;
  for (const problem of brokenRules(writer, progress.values, at.path)) out.problems.push(problem);
  fillChecks(at, writer, progress, before);
  return { bits: progress.sent.join(""), value: progress.values };
}
