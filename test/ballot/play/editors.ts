// A small draft in which no word stands twice, and the plain edits that an editor makes to it. A `k` word names its
// sentence, row or other unit and is never changed; `w` words are; `b12` stands for a field's width of 12 bits.

export type Sources = Record<string, string>;
export type Pick = <Item>(items: readonly Item[]) => Item;

export const CODE = "definitions/a.ts";
export const wordsIn = (text: string) => text.toLowerCase().match(/\b[wkb]\d+\b/g) ?? [];

export class Editors {
  /** By `k` word. */
  readonly kinds = new Map<string, string>();
  /** By the word of a cell: the `k` word of its column. */
  readonly columns = new Map<string, string>();
  #words = 0;
  #widths = 0;

  constructor(readonly pick: Pick) {}

  #word = () => `w${++this.#words}`;

  #key(kind: string) {
    this.kinds.set(`k${++this.#words}`, kind);
    return `k${this.#words}`;
  }

  #cell(column: string | undefined) {
    const word = this.#word();
    if (column) this.columns.set(word, column);
    return word;
  }

  #phrase = (kind: string) => `${this.#word().toUpperCase()} sends ${this.#word()} to ${this.#key(kind)}`;
  #some = (count: number, kind: string, header = "") => Array.from({ length: count }, () => this.#unit(kind, header));

  #unit(kind: string, header = ""): string {
    const cells = () =>
      header
        .split("|")
        .slice(2, -1)
        .map((title) => this.#cell(/k\d+/.exec(title)?.[0]));
    const makers = {
      sentence: () => `${this.#phrase(kind)}.`,
      paragraph: () =>
        [`${this.#phrase(kind)}.`, ...this.#some(this.pick([0, 1, 2]), "sentence")].join(this.pick([" ", "\n"])),
      item: () => `- ${this.#phrase(kind)}`,
      row: () => `| ${this.#key(kind)} | ${cells().join(" | ")} |`,
      box: () => `| | | ${this.#word()} ${this.#key(kind)} | 1 |`,
      line: () => `${this.#word()} = ${this.#key(kind)};`,
      field: () =>
        `    f${++this.#widths}: uint(${this.#widths}, { name: "${this.#key(kind)}", text: "Is ${this.#word()}." }),`,
      entry: () => `    { name: "${this.#key(kind)}", use: "${this.#word()}" },`,
      subclause: () =>
        `## ${this.#phrase(kind)}${this.pick(["", ` {#s${this.#words}}`])}\n\n${this.#unit("paragraph")}`,
    };
    return makers[kind]();
  }

  /** The draft as it was balloted. */
  draft(): Sources {
    const header = `| Name | ${this.#key("column")} | ${this.#key("column")} |`;
    const subclause = (...blocks: string[]) =>
      [this.#unit("subclause"), ...blocks, this.#unit("paragraph")].join("\n\n");
    const first = [
      subclause(this.#some(3, "item").join("\n")),
      subclause(`Table: Uses\n\n${header}\n|---|---|---|\n${this.#some(3, "row", header).join("\n")}`),
      subclause(`:::bits\n| First | Last | Name | Bits: |\n|---|---|---|---|\n${this.#some(3, "box").join("\n")}\n:::`),
    ];
    const second = [
      subclause(`\`\`\`\n${this.#some(3, "line").join("\n")}\n\`\`\``),
      subclause("::table[head]", "::table[modes]"),
    ];
    return {
      "clauses/1.md": `# General {#general}\n\n${first.join("\n\n")}\n`,
      "clauses/2.md": `# Formats {#formats}\n\n${second.join("\n\n")}\n`,
      [CODE]: `import { layout, table, uint } from "draftwright";

export const head = layout({
  id: "head",
  title: "Head",
  fields: {
${this.#some(4, "field").join("\n")}
  },
});

export const modes = table({
  id: "modes",
  title: "Modes",
  rows: [
${this.#some(3, "entry").join("\n")}
  ],
  columns: [{ heading: "Name", cell: "name" }, { heading: "Use", cell: "use" }],
});
`,
    };
  }

  /** One edit to a word of `printed`, or undefined if it finds no place. `before` is a pair of words that a move puts in order. */
  edit(sources: Sources, printed: readonly string[], near: readonly string[]) {
    // All files as one text, so that a move may cross from one to another.
    const text = Object.values(sources).join("\0");
    const unquoted = text.replace(/move\[.*?\]\{.*?\}|moves: .*/g, (quote) => " ".repeat(quote.length));
    const find = (word: string) => {
      const pattern = word[0] === "b" ? `(?<=uint\\(|now: )${word.slice(1)}\\b` : `\\b${word}\\b`;
      const [only, second] = unquoted.matchAll(new RegExp(pattern, "gi"));
      return only && !second ? { start: only.index, end: only.index + only[0].length } : undefined;
    };
    const choose = (test: (word: string) => boolean, among = this.pick([printed, near, near, near])) => {
      const words = among.filter((word) => printed.includes(word) && test(word) && find(word));
      return words.length > 0 ? this.pick(words) : among === printed ? undefined : choose(test, printed);
    };
    const splice = (whole: string, start: number, end: number, insert = "") =>
      whole.slice(0, start) + insert + whole.slice(end);
    const result = (action: string, edited: string, around: string, before?: [string, string]) => {
      const texts = edited.split("\0").map((file) =>
        file
          .replace(/ +$/gm, "")
          .replace(/\n{3,}/g, "\n\n")
          .replace(/\n*$/, "\n"),
      );
      return {
        action,
        before,
        around: wordsIn(around),
        sources: Object.fromEntries(Object.keys(sources).map((file, index) => [file, texts[index]])),
      };
    };

    const action = this.pick(["edit", "insert", "delete", "move", "move"]);
    if (action === "edit") {
      const word = choose((one) => one[0] !== "k");
      const at = word && find(word);
      if (!at) return undefined;
      const now = word[0] === "b" ? String(++this.#widths) : this.#cell(this.columns.get(word));
      const line = span(text, at.start, "item");
      return result(
        "edit word",
        splice(text, at.start, at.end, text[at.start] === "W" ? now.toUpperCase() : now),
        text.slice(line.start, line.end),
      );
    }
    const key = choose((one) => this.kinds.has(one));
    const kind = this.kinds.get(key);
    const at = find(key).start;
    if (kind === "column") {
      const { start, end } = span(text, at, "paragraph");
      const index = text.slice(start, at).split("|").length - 1;
      const column = this.#key(kind);
      const rows = text
        .slice(start, end)
        .split("\n")
        .map((row, line) => {
          const cells = row.split("|");
          if (cells.length <= index + 1) return row;
          const added = [` ${column} `, "---"][line] ?? ` ${this.#cell(column)} `;
          return (action === "delete" ? cells.toSpliced(index, 1) : cells.toSpliced(index, 0, added)).join("|");
        });
      return result(
        `${action === "delete" ? action : "insert"} column`,
        splice(text, start, end, rows.join("\n")),
        text.slice(start, end),
      );
    }
    const { start, end, gap } = span(text, at, kind);
    const unit = text.slice(start, end).trimEnd();
    if (action === "delete") return result(`delete ${kind}`, splice(text, start, end), unit);
    if (action === "insert") {
      const header = text.slice(text.lastIndexOf("| Name |", text.lastIndexOf("\n|---", start))).split("\n")[0];
      return result(`insert ${kind}`, splice(text, start, start, this.#unit(kind, header) + gap), unit);
    }
    const other = choose((one) => one !== key && this.kinds.get(one) === kind, printed);
    const to = other && span(text, find(other).start, kind).start;
    if (to === undefined || (to >= start && to <= end)) return undefined;
    const moved =
      to < start
        ? splice(splice(text, start, end), to, to, unit + gap)
        : splice(splice(text, to, to, unit + gap), start, end);
    return result(`move ${kind}`, moved, unit, [key, other]);
  }
}

/** The unit around an offset, with the gap that follows it. */
function span(text: string, at: number, kind: string) {
  const [opening, closing, gap] = {
    sentence: [/(?<=\. |\n)/g, /\. |\.\n(?!\n)|\.(?=\n\n|\n\0)|\n/g, " "],
    paragraph: [/(?<=\n\n|^:::.*\n)/gm, /\n\n|\n(?=:::|\0)/g, "\n\n"],
    subclause: [/^/gm, /\n(?=## |\0)/g, "\n\n"],
  }[kind] ?? [/^/gm, /\n/g, "\n"];
  const start = [...text.slice(0, at + 1).matchAll(opening)].findLast(({ index }) => index <= at)?.index ?? 0;
  closing.lastIndex = at;
  const last = closing.exec(text);
  return { start, end: last ? last.index + last[0].length : text.length, gap };
}
