// adopt's converter, set up for text that joins a project which exists.
import { Assets } from "../../adopt/convert/assets.ts";
import { convertBlocks } from "../../adopt/convert/blocks.ts";
import type { Context } from "../../adopt/convert/context.ts";
import { bookmarkOf, type Found, Targets } from "../../adopt/convert/references.ts";
import { commonest, textRun } from "../../adopt/line.ts";
import { readCaption } from "../../adopt/outline/caption-labels.ts";
import { readHeadingLabel } from "../../adopt/outline/heading-labels.ts";
import { giveIds, Names } from "../../adopt/outline/ids.ts";
import type { Entry } from "../../adopt/outline/model.ts";
import { numberKey } from "../../adopt/outline/outline.ts";
import type { Note } from "../../adopt/remarks.ts";
import { plainId } from "../../document/figure-ids.ts";
import type { Paragraph, TargetKind } from "../../document/nodes.ts";
import { isImplicitId } from "../../document/title-ids.ts";
import { plainText } from "../../document/walk.ts";
import { walkSource } from "../../document/walk-source.ts";
import { sameBytes } from "../../edit/plan.ts";
import type { WordDocument, WordParagraph } from "../../office/docx/model.ts";
import type { Project } from "../../project/model.ts";
import { addTo, uniqueBy } from "../../support/collections.ts";
import { once } from "../../support/memoize.ts";
import { typedLabel } from "../labels.ts";
import type { Matching } from "../match/matching.ts";
import { overlaps } from "../text.ts";
import { acceptedRuns } from "../word/accepted.ts";
import type { Item, Side, Stretch } from "../word/model.ts";

export interface WordFile {
  readonly word: WordDocument;
  readonly bytes: Uint8Array;
}

function entryFor(id: string, kind: TargetKind, number: string, title: string, bookmarks: string[] = []): Entry {
  const embedded = plainId(id) !== id;
  return {
    type: "entry",
    kind,
    id: plainId(id),
    number,
    title: title ? [textRun(title)] : [],
    content: [],
    source: [],
    bookmarks,
    embedded,
  };
}

/** The number that the Word file gives a heading, a caption or an equation, which need not be the draft's any more. */
function numberInFile({ unit }: Item, kind: TargetKind): string | undefined {
  const [item] = unit.items.now.length > 0 ? unit.items.now : unit.items.old;
  if (!item?.paragraph || unit.type !== "stretch") return undefined;
  if (kind === "equation") return /[^\s()]+/.exec(typedLabel(item.text, kind))?.[0];
  const paragraph = {
    ...item.paragraph,
    runs: unit.items.now.length > 0 ? acceptedRuns(unit, item) : [textRun(item.text)],
  };
  return (kind === "clause" ? readHeadingLabel(paragraph) : readCaption(paragraph))?.number;
}

/** What references may lead to. Of two with one number, the first counts. */
function knownEntries({ draft, places }: Matching): Entry[] {
  const inFile = [...places].flatMap(([item, place]) => {
    const target =
      place.type === "line" && place.label && "id" in place.node ? draft.targets.get(place.node.id ?? "") : undefined;
    const number = target && numberInFile(item, target.kind);
    return target && number
      ? entryFor(target.id, target.kind, number, plainText(target.title), item.paragraph?.bookmarks)
      : [];
  });
  const inDraft = [...draft.targets.values()].map(({ id, kind, number, title }) =>
    entryFor(id, kind, number, plainText(title)),
  );
  const inBaseline = Object.entries(draft.edition.project.config.baseline ?? {}).map(
    ([id, { kind = "clause", number, title = "" }]) => entryFor(id, kind, number, title),
  );
  return [...inFile, ...inDraft, ...inBaseline].filter(({ number }) => number !== "");
}

function takenNames({ clauses, config }: Project, definitions: Iterable<string>): Names {
  const ids = new Set([...definitions, ...Object.keys(config.baseline ?? {})]);
  for (const { blocks, mentions } of clauses) {
    for (const { id } of mentions) ids.add(id);
    walkSource(blocks, (node) => {
      if ("id" in node && node.id && node.type !== "ref" && !isImplicitId(node.id)) ids.add(node.id);
      return node.type !== "paragraph";
    });
  }
  const names = new Names("-");
  for (const id of ids) names.take(id);
  return names;
}

/** A new paragraph gets the template's style of those in the draft that look like it in the file. */
function stylesIn({ places }: Matching): NonNullable<Context["looks"]> {
  const lookOf = ({ style, indent, align }: WordParagraph): string => `${style.id} ${indent} ${align}`;
  const known = once(() => {
    const styles = new Map<string, Paragraph[]>();
    for (const [{ paragraph }, { node }] of places)
      if (paragraph && "type" in node && node.type === "paragraph") addTo(styles, lookOf(paragraph), node);
    return styles;
  });
  return {
    keepsTabs: () => false,
    seeTable: () => {},
    inherit: () => {},
    see(node, paragraph) {
      if (node.type !== "paragraph" || node.role || paragraph?.type !== "paragraph") return;
      const style = commonest(
        known()
          .get(lookOf(paragraph))
          ?.map((model) => model.style) ?? [],
      );
      if (style) node.style = style;
    },
  };
}

export class Converter {
  readonly assets: Assets;
  /** What the editor should know of the converted text, with the file that it is in. */
  readonly notes: (Note & { readonly file: string })[] = [];
  readonly #targets: Targets;
  readonly #looks: Context["looks"];

  /** `added` are the headings, captions and equations that the file inserts. Those without an id get one. */
  constructor(matching: Matching, { word, bytes }: WordFile, added: readonly Entry[]) {
    const { project, definitions } = matching.draft.edition;
    if (added.length > 0) giveIds(added, takenNames(project, definitions.all.keys()));
    const known = knownEntries(matching);
    const replaced = new Set(added.map(({ id }) => id));
    const kept = known.filter(({ id }) => !replaced.has(id));
    // In a submission a new clause may take the number of one that it pushes down.
    const entries = uniqueBy([...kept, ...added.filter(({ number }) => number !== "")], numberKey);
    this.#looks = stylesIn(matching);
    this.#targets = new Targets(entries, new Set(), project.style);
    this.assets = new Assets(bytes, word.part, (path, content) =>
      sameBytes(project.files.read(path) ?? content, content),
    );
  }

  context(file: string, name: string, more: Partial<Context> = {}): Context {
    return {
      targets: this.#targets,
      assets: this.assets,
      looks: this.#looks,
      cids: new Map(),
      fontMarksCode: true,
      quoted: new Map(),
      file,
      name: name.replace(/^title\./, "").replace(/[^\w-]/g, "-"),
      depth: 0,
      note: (note) => this.notes.push({ kind: note.kind, message: note.message, phrase: note.phrase, file }),
      blocks: convertBlocks,
      ...more,
    };
  }

  /** The references that a side of a stretch has, typed or as fields. */
  references({ text, runs }: Stretch, side: Side): Found[] {
    const linkAt = (offset: number): { bookmark: string; text: string } | undefined => {
      const placed = runs[side].find((one) => overlaps(one, { start: offset, end: offset + 1 }));
      const bookmark = placed && bookmarkOf(placed.run);
      return placed && bookmark && placed.run.type === "text" ? { bookmark, text: placed.run.text } : undefined;
    };
    return /\d|Annex/.test(text[side]) ? this.#targets.find(text[side], linkAt, () => {}) : [];
  }

  /** The reference that these words are, whatever title follows its number. */
  referenceIn(words: string): Found["node"] | undefined {
    const cue = "clause ";
    const label = words.trim().replace(/(?<=\d\)?|\d[a-z]|[A-Z])\s\(.*/s, "");
    return this.#targets
      .find(
        cue + label,
        () => undefined,
        () => {},
      )
      .find(({ start, end }) => start === cue.length && end >= cue.length + label.length)?.node;
  }
}
