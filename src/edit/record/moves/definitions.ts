// Fields and rows that have changed places go back to their lines, and the definition's `moves` says where they go.
import type { Node } from "oxc-parser";
import type { Match } from "../../../diff/subsequence.ts";
import { citeChange } from "../../../document/changes.ts";
import { sliceOf } from "../../../document/range.ts";
import { bare, keyOf, literalOf, objectOf, parseProgram, propertyOf } from "../../../project/modules/syntax.ts";
import { gapBefore, insertBefore, itemsOf } from "../../markers/code/lists.ts";
import { entriesOf, hasCell, type MemberList, memberListsIn, reorderSplices } from "../../markers/code/moves.ts";
import { cidArgument } from "../../markers/model.ts";
import { applySplices, type Splice } from "../../splices.ts";
import { calleeIn, withNeededImports } from "../code/imports.ts";
import { codeSignature } from "../code/nodes.ts";
import type { Change, Versions } from "../versions.ts";
import { staying } from "./staying.ts";

const cellsOf = (row: Node | undefined): Node[] => objectOf(row)?.properties ?? [];

/** By what a member is recognised in the other version: all of it, or else a field's key or a row's first cell. */
const IDENTITIES: readonly ((member: Node) => string | undefined)[] = [
  codeSignature,
  (member) => {
    const [entry] = entriesOf(member);
    const [cell] = cellsOf(entry);
    return cell ? codeSignature(cell) : entry && keyOf(entry);
  },
];

function matchesOf(old: readonly Node[], now: readonly Node[]): Match[] {
  const matches: Match[] = [];
  for (const identityOf of IDENTITIES) {
    const left = (members: readonly Node[], side: 0 | 1): Map<string | undefined, number | undefined> => {
      const taken = new Set(matches.map((match) => match[side]));
      const indices = new Map<string | undefined, number | undefined>();
      for (const [index, member] of members.entries()) {
        const identity = taken.has(index) ? undefined : identityOf(member);
        if (identity !== undefined) indices.set(identity, indices.has(identity) ? undefined : index);
      }
      return indices;
    };
    const gained = left(now, 1);
    for (const [identity, from] of left(old, 0)) {
      const to = gained.get(identity);
      if (from !== undefined && to !== undefined) matches.push([from, to]);
    }
  }
  return matches;
}

/** What a move calls a member: a field's key, or the fewest leading cells that no other row has. */
function nameOf(text: string, member: Node | undefined, members: readonly Node[]): string | undefined {
  const [entry, second] = member ? entriesOf(member) : [];
  if (!entry || second) return undefined;
  if (entry.type === "Property") return JSON.stringify(keyOf(entry));
  const cells = cellsOf(entry).filter((cell) => cell.type === "Property" && literalOf(cell.value) !== undefined);
  const others = members.flatMap(entriesOf).filter((row) => row !== entry);
  const last = cells.findIndex(
    (_, index) => !others.some((row) => cells.slice(0, index + 1).every((cell) => hasCell(row, cell))),
  );
  return last < 0
    ? undefined
    : `{ ${cells
        .slice(0, last + 1)
        .map((cell) => sliceOf(text, cell))
        .join(", ")} }`;
}

/** On a line of its own that touches no field, and before other moves, as it speaks of the order in the source. */
function movesOption(text: string, { options, option }: MemberList, calls: readonly string[]): Splice | undefined {
  const written = propertyOf(options, "moves");
  const [first] = itemsOf(written && bare(written)) ?? [];
  if (written && !first) return undefined;
  if (first) return insertBefore(text, first, calls);
  const gap = gapBefore(text, option.start);
  const list =
    calls.length > 1 && gap !== " " ? calls.map((call) => `${gap}  ${call},`).join("") + gap : calls.join(", ");
  return insertBefore(text, option, [`moves: [${list}]`]);
}

function moveSplices(text: string, old: MemberList, now: MemberList, callFor: (move: string) => string): Splice[] {
  const { members } = now;
  const matches = matchesOf(old.members, members);
  const inOrder = staying(matches, (match) => match);
  const moved = matches.filter((match) => !inOrder.includes(match));
  if (moved.length === 0) return [];
  const isMoved = (index: number): boolean => moved.some(([, to]) => to === index);
  const calls = members.flatMap((member, index) => {
    if (!isMoved(index)) return [];
    const next = members.find((_, other) => other > index && !isMoved(other));
    const previous = members[index - 1];
    // A neighbour that every edition has is the safer landmark.
    const isAfter = previous && (previous.type !== "SpreadElement" || !next || next.type === "SpreadElement");
    const [name, landmark] = [member, isAfter ? previous : next].map((one) => nameOf(text, one, members));
    return name && landmark ? callFor(`{ move: ${name}, ${isAfter ? "after" : "before"}: ${landmark} }`) : [];
  });
  const option = calls.length === moved.length && movesOption(text, now, calls);
  if (!option) return [];
  const order = members.filter((_, index) => !isMoved(index));
  for (const [from, to] of moved.toSorted((a, b) => a[0] - b[0])) {
    const next = members[inOrder.find(([other]) => other > from)?.[1] ?? -1];
    order.splice(next ? order.indexOf(next) : order.length, 0, ...members.slice(to, to + 1));
  }
  return [option, ...reorderSplices(text, now, order)];
}

/** The edited text of a definitions file, with its moves written. */
export function withDefinitionMoves({ file, old, now }: Versions, { cids, names }: Change): string {
  const program = parseProgram(file, now);
  const idOf = ({ options }: MemberList): unknown => literalOf(propertyOf(options, "id"));
  const before = new Map(memberListsIn(parseProgram(file, old)).map((list) => [idOf(list), list]));
  const callFor = (move: string): string =>
    `${calleeIn(program)}(${cidArgument(citeChange(cids, names))}, { now: ${move} })`;
  const splices = memberListsIn(program).flatMap((list) => {
    const was = idOf(list) === undefined ? undefined : before.get(idOf(list));
    return was?.list.type === list.list.type ? moveSplices(now, was, list, callFor) : [];
  });
  return splices.length > 0 ? withNeededImports({ file, old: "", now }, applySplices(now, splices)) : now;
}
