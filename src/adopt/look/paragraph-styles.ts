// The commonest look of each kind of text becomes the style of that kind, and only the other blocks name theirs.
import type { SourceBlock, SourceTable } from "../../document/source-nodes.ts";
import { styleClass } from "../../document/style-classes.ts";
import type { WordDocument } from "../../office/docx/model.ts";
import { addTo } from "../../support/collections.ts";
import { memoize } from "../../support/memoize.ts";
import { styleNames } from "../../write/docx/style-names.ts";
import { commonest } from "../line.ts";
import type { NewStyles } from "./new-styles.ts";
import { derivedLook, lookKey, type ParagraphLook } from "./paragraphs.ts";
import { eachSlot } from "./slots.ts";

interface Member {
  readonly node: SourceBlock;
  readonly look: ParagraphLook;
  readonly key: string;
  /** The table in one of whose cells it stands. */
  readonly table: SourceTable | undefined;
}

/** A table names the style of its cells only if that spares so many of them naming it. */
const FEWEST_SPARED = 3;

const commonestKey = (members: readonly Member[]): string | undefined => commonest(members.map(({ key }) => key));

/** The look that most characters have. Short lines, as in a list of abbreviations, may well be more. */
function keyOfMostText(members: readonly Member[]): string | undefined {
  const lengths = new Map<string, number>();
  for (const { key, look } of members) lengths.set(key, (lengths.get(key) ?? 0) + look.length);
  return [...lengths].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** A heading style stays the style of its level, even if only those of other levels are used there. */
function headingKey(members: readonly Member[], slot: string, word: WordDocument): string | undefined {
  const own = members.filter(({ look }) => look.style.names[0] === slot && !look.marked.Boxed);
  const isUnused =
    word.styles.all().some(({ name }) => name.toLowerCase() === slot) &&
    members.every(({ look }) => look.style.names[0]?.startsWith("heading"));
  return commonestKey(own.length > 0 || isUnused ? own : members);
}

function byTable(members: readonly Member[]): Map<SourceTable | undefined, Member[]> {
  const tables = new Map<SourceTable | undefined, Member[]>();
  for (const member of members) addTo(tables, member.table, member);
  return tables;
}

function usualKey(members: readonly Member[], slot: string, word: WordDocument): string | undefined {
  if (slot === styleNames.BodyText) return keyOfMostText(members);
  // Each table has one vote, or a long change history would outvote all others.
  if (slot === styleNames.CellBody) return commonest(Array.from(byTable(members).values(), commonestKey));
  return slot.startsWith("heading") ? headingKey(members, slot, word) : commonestKey(members);
}

/** Names the styles in the blocks, and returns that of each slot. */
export function settleParagraphs(
  blocks: readonly SourceBlock[],
  looks: ReadonlyMap<SourceBlock, ParagraphLook>,
  word: WordDocument,
  made: NewStyles,
): Map<string, string> {
  const [bySlot, byKey] = [new Map<string, Member[]>(), new Map<string, ParagraphLook[]>()];
  eachSlot(blocks, (node, slot, { depth, table }) => {
    const look = looks.get(node);
    if (!look) return;
    // In an item it goes without saying.
    if (depth > 0 && node.type === "paragraph") delete node.continued;
    const key = lookKey(look);
    addTo(bySlot, slot, { node, key, look, table });
    addTo(byKey, key, look);
  });
  const names = new Map<string, string>();
  const nameOf = (key: string): string =>
    memoize(names, key, () => {
      const [first, ...rest] = byKey.get(key) ?? [];
      if (!first) throw new Error("Each key comes from a look.");
      const { words, xml } = derivedLook([first, ...rest], word);
      return made.nameFor("paragraph", first.style.id, words, xml);
    });
  const nameOthers = (members: readonly Member[], usual: string | undefined): void => {
    for (const { node, key } of members) {
      if (node.type === "heading" && key !== usual) node.style = styleClass(nameOf(key));
      if (node.type === "paragraph" && (key !== usual || node.continued)) node.style = styleClass(nameOf(key));
    }
  };
  const slots = new Map<string, string>();
  for (const [slot, members] of bySlot) {
    const usual = usualKey(members, slot, word);
    if (usual) slots.set(slot, nameOf(usual));
    for (const [table, cells] of slot === styleNames.CellBody ? byTable(members) : [[undefined, members] as const]) {
      const own = table && commonestKey(cells);
      const count = (key: string | undefined): number => cells.filter((cell) => cell.key === key).length;
      const hasOwn = table && own && count(own) - count(usual) >= FEWEST_SPARED;
      if (hasOwn) table.cells = styleClass(nameOf(own));
      nameOthers(cells, hasOwn ? own : usual);
    }
  }
  return slots;
}
