import { escapeMarkdown } from "../document/dialect/escape.ts";
import { placeText } from "../document/findings.ts";
import { counted } from "../support/counted.ts";
import type { Adoption } from "./project.ts";
import { type Inventory, THINGS } from "./proof/inventory.ts";
import type { Comparison } from "./proof/losses.ts";
import { REMARK_KINDS, type Remark, type RemarkKind } from "./remarks.ts";

const UNCONVERTED: readonly RemarkKind[] = ["equation-object", "object", "picture", "symbol"];

export const REPORT_FILE = "adoption-report.md";

/** Never rounded up, so that 100% means all. */
export function shareText({ words, kept }: Pick<Comparison, "words" | "kept">): string {
  return `${words === 0 ? 100 : Math.floor((10_000 * kept) / words) / 100}%`;
}

type Kept = Comparison & { readonly inventory: Inventory };

/** What is kept, in a sentence that does not say 100% while anything is missing. */
export function keptText({ words, kept, inventory }: Kept, remarks: readonly Remark[]): string {
  const things = THINGS.map((thing) => ({ thing, ...inventory[thing] })).filter(({ found }) => found > 0);
  const standIns = remarks.filter(({ kind }) => UNCONVERTED.includes(kind)).length;
  const isAll = standIns === 0 && things.every(({ found, kept }) => kept === found);
  const share = isAll || kept < words ? `${shareText({ words, kept })} (${kept} of ${words})` : `${kept} of ${words}`;
  const counts = things.map(({ thing, found, kept }) => `${kept} of ${counted(found, thing)}`);
  const others = counts.length > 0 ? ` Also kept: ${counts.join(", ")}.` : "";
  return `Words kept: ${share}.${others}${standIns > 0 ? ` Not converted: ${counted(standIns, "place")}.` : ""}`;
}

export function remarksByKind(remarks: readonly Remark[]): { title: string; warn: boolean; remarks: Remark[] }[] {
  const groups = Object.entries(REMARK_KINDS).map(([kind, about]) => ({
    ...about,
    remarks: remarks.filter((remark) => remark.kind === kind),
  }));
  return groups.filter((group) => group.remarks.length > 0);
}

function item(at: { file: string; line: number }, text: string): string {
  return `- ${at.file ? `\`${placeText(at)}\` ` : ""}${escapeMarkdown(text, { midLine: at.file !== "" })}`;
}

const section = (title: string, items: readonly string[]): string[] =>
  items.length > 0 ? [`## ${title} (${items.length})`, items.join("\n")] : [];

/** The text of the report that stays in the project. */
export function reportText(name: string, { remarks, proposals, layouts }: Adoption, comparison: Kept): string {
  const { losses } = comparison;
  const nowhere = { file: "", line: 0 };
  const blocks = [
    `# Adoption of ${escapeMarkdown(name, { midLine: true })}`,
    `${keptText(comparison, remarks)} Delete this file when you have dealt with its entries.`,
    ...section(
      "Words lost",
      losses.map((loss) => item(loss, `"${loss.words.join(" ")}" of "${loss.paragraph}"`)),
    ),
    ...section(
      "Tracked changes kept as proposals",
      proposals.map(({ cid, author }) => item(nowhere, `${cid}: ${author || "no author"}`)),
    ),
    ...remarksByKind(remarks).flatMap((group) =>
      section(
        group.title,
        group.remarks.map((remark) => item(remark, (remark.clause && `(${remark.clause}) `) + remark.message)),
      ),
    ),
    ...(layouts.length > 0
      ? [`## Layouts (${layouts.length})`, `${layouts.map((id) => `\`${id}\``).join(", ")}.`]
      : []),
    ...(layouts.length > 0
      ? [
          "A layout sends each number LSb first unless its `order` says otherwise. If the standard differs, set that, or adopt again with `--order`.",
        ]
      : []),
  ];
  return `${blocks.join("\n\n")}\n`;
}
