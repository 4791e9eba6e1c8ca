// Edits a Word file as a contributor does, in the XML that Word writes. It shares no code with the reader under test.
import { strToU8, unzipSync, zipSync } from "fflate";
import { all, at, part, type Xml } from "./docx.ts";

const el = (name: string, children: Xml[] = [], attributes = {}, text = ""): Xml => ({
  name,
  attributes,
  children,
  text,
});
const escaped = (text: string) => text.replace(/[&<>"]/g, (found) => `&#${found.charCodeAt(0)};`);

function xmlOf({ name, attributes, children, text }: Xml): string {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${escaped(value)}"`);
  return `<${name}${written.join("")}>${children.length > 0 ? children.map(xmlOf).join("") : escaped(text)}</${name}>`;
}

const SIGNS = { "w:tab": "\t", "w:br": "\n", "w:noBreakHyphen": "-" };
const runText = (run: Xml) =>
  run.children.map((one) => (one.name === "w:t" ? one.text : (SIGNS[one.name] ?? ""))).join("");

/** The runs that show, each with the list that holds it. */
function runsIn(parent: Xml): { run: Xml; holder: Xml }[] {
  return parent.children.flatMap((run) => {
    if (run.name === "w:r") return [{ run, holder: parent }];
    return ["w:ins", "w:moveTo", "w:hyperlink"].includes(run.name) ? runsIn(run) : [];
  });
}

export const shownText = (paragraph: Xml) =>
  runsIn(paragraph)
    .map(({ run }) => runText(run))
    .join("");

export type Look = "b" | "i" | "u" | "strike";

const lookElement = (look: Look) => el(`w:${look}`, [], look === "u" ? { "w:val": "single" } : {});

function textRun(text: string, properties?: Xml): Xml {
  const pieces = text.split(/([\t\n])/).filter(Boolean);
  const content = pieces.map((piece) =>
    piece === "\t" ? el("w:tab") : piece === "\n" ? el("w:br") : el("w:t", [], { "xml:space": "preserve" }, piece),
  );
  return el("w:r", [...(properties ? [structuredClone(properties)] : []), ...content]);
}

export class WordEditor {
  author = "Contributor 1";
  /** Without it, edits leave no trace. */
  tracking = true;
  readonly body: Xml;
  readonly #parts: Record<string, Uint8Array>;
  readonly #roots: Map<string, Xml>;
  #lastId = 900000;

  constructor(docx: Uint8Array) {
    this.#parts = unzipSync(docx);
    const names = ["word/document.xml", "word/footnotes.xml"].filter((name) => name in this.#parts);
    this.#roots = new Map(names.map((name) => [name, part(docx, name)]));
    this.body = at(this.#roots.get("word/document.xml"), "w:body");
  }

  /** As Word does, it numbers and stores the footnotes in the order of the text. */
  #sortFootnotes() {
    const root = this.#roots.get("word/footnotes.xml");
    const cited = all(this.body, "w:footnoteReference");
    const notes = cited.map(({ attributes }) =>
      root.children.find((note) => note.attributes["w:id"] === attributes["w:id"]),
    );
    if (root) root.children = [...root.children.filter((note) => note.attributes["w:type"]), ...notes];
    for (const [index, note] of notes.entries())
      note.attributes = cited[index].attributes = { "w:id": String(index + 1) };
  }

  bytes() {
    this.#sortFootnotes();
    const edited = [...this.#roots].map(([name, root]) => [
      name,
      strToU8(`<?xml version="1.0" encoding="UTF-8"?>${xmlOf(root)}`),
    ]);
    return zipSync({ ...this.#parts, ...Object.fromEntries(edited) }, { level: 0 });
  }

  /** Those of the text and the footnotes, without the contents list. */
  paragraphs() {
    const listed = (one: Xml) => /^(TOC|Contents)/.test(at(one, "w:pPr", "w:pStyle")?.attributes["w:val"] ?? "");
    return [...this.#roots.values()].flatMap((root) => all(root, "w:p")).filter((one) => !listed(one));
  }

  /** The paragraph that is these words, or else the first that has them. */
  find(words: string | Xml): Xml {
    if (typeof words !== "string") return words;
    const paragraphs = this.paragraphs();
    const found =
      paragraphs.find((one) => shownText(one) === words) ?? paragraphs.find((one) => shownText(one).includes(words));
    if (!found) throw new Error(`No paragraph has "${words}"`);
    return found;
  }

  parentOf(element: Xml, name?: string): Xml {
    const search = (parent: Xml): Xml | undefined =>
      parent.children.includes(element)
        ? parent
        : parent.children.reduce((found, child) => found ?? search(child), undefined);
    const parent = [...this.#roots.values()].map(search).find(Boolean);
    return !name || !parent || parent.name === name ? parent : this.parentOf(parent, name);
  }

  mark(name: string, children: Xml[] = []) {
    return el(name, children, {
      "w:id": String(++this.#lastId),
      "w:author": this.author,
      "w:date": "2024-05-01T10:00:00Z",
    });
  }

  /** `edit` is the words around the place, with `[-deleted-]` and `{+inserted+}` words. */
  type(edit: string, looks: Look[] = []) {
    const [, lead, old = "", now = "", rest] = /^(.*?)(?:\[-(.*?)-\]|(?=\{\+))(?:\{\+(.*?)\+\})?(.*)$/s.exec(edit);
    const paragraph = this.find(lead + old + rest);
    const start = shownText(paragraph).indexOf(lead + old + rest) + lead.length;
    return this.replace(paragraph, start, start + old.length, now, looks);
  }

  replace(paragraph: Xml, start: number, end: number, text: string | Xml[], looks: Look[] = []) {
    const { before, inside, after } = this.#select(paragraph, start, end);
    const isField = ({ run }) => run.children.some(({ name }) => /fldChar|instrText/.test(name));
    const neighbour =
      inside.at(-1) ??
      before.findLast((one) => !isField(one) || at(one.run, "w:fldChar")?.attributes["w:fldCharType"] === "end");
    const model = at((inside[0] ?? neighbour ?? after[0])?.run, "w:rPr");
    const own = model?.children.filter(({ name }) => name !== "w:rStyle" && name !== "w:rPrChange") ?? [];
    const runs =
      typeof text === "string" ? (text ? [textRun(text, el("w:rPr", [...own, ...looks.map(lookElement)]))] : []) : text;
    if (runs.length > 0) this.#insert(paragraph, neighbour, runs);
    for (const one of inside) this.#delete(one);
    return this;
  }

  format(words: string, look: Look) {
    const paragraph = this.find(words);
    const start = shownText(paragraph).indexOf(words);
    return this.formatRange(paragraph, start, start + words.length, look);
  }

  formatRange(paragraph: Xml, start: number, end: number, look: Look) {
    for (const { run } of this.#select(paragraph, start, end).inside) {
      const old = at(run, "w:rPr") ?? el("w:rPr");
      const others = old.children.filter(({ name }) => name !== `w:${look}`);
      const toggled = others.length < old.children.length ? others : [...others, lookElement(look)];
      const change = this.tracking ? [this.mark("w:rPrChange", [structuredClone(old)])] : [];
      run.children = [el("w:rPr", [...toggled, ...change]), ...run.children.filter((one) => one !== old)];
    }
    return this;
  }

  /** A new paragraph that looks like the one before it, or has the style. */
  addAfter(words: string | Xml, text: string | Xml[], style?: string) {
    const before = this.find(words);
    const kept = at(before, "w:pPr")?.children.filter(({ name }) => !/w:(rPr|sectPr|pPrChange)/.test(name)) ?? [];
    const added = this.newParagraph(text, style ? [el("w:pStyle", [], { "w:val": style })] : structuredClone(kept));
    const { children } = this.parentOf(before);
    children.splice(children.indexOf(before) + 1, 0, added);
    // The last mark of a cell cannot come or go.
    if (children.at(-1) === added && this.tracking) {
      at(added, "w:pPr").children.pop();
      this.#trackMark(before, "w:ins");
    }
    return added;
  }

  newParagraph(text: string | Xml[], properties: Xml[] = []) {
    const runs = typeof text === "string" ? [textRun(text)] : text;
    const paragraph = el("w:p", [el("w:pPr", properties), ...(this.tracking ? [this.mark("w:ins", runs)] : runs)]);
    if (this.tracking) this.#trackMark(paragraph, "w:ins");
    return paragraph;
  }

  remove(words: string | Xml) {
    const paragraph = this.find(words);
    const { children } = this.parentOf(paragraph);
    if (!this.tracking) children.splice(children.indexOf(paragraph), 1);
    for (const one of runsIn(paragraph)) this.#delete(one);
    for (const run of all(paragraph, "m:r")) if (this.tracking) run.children = [this.mark("w:del", run.children)];
    if (this.tracking && children.at(-1) !== paragraph) this.#trackMark(paragraph, "w:del");
    return this;
  }

  /** Presses Enter at an offset, or before the last of these words. */
  split(words: string | Xml, offset: number | string) {
    const paragraph = this.find(words);
    const index = typeof offset === "number" ? offset : shownText(paragraph).lastIndexOf(offset);
    const [{ run, holder }] = this.#select(paragraph, index, index).after;
    const tail = paragraph.children.splice(paragraph.children.indexOf(holder === paragraph ? run : holder));
    const { children } = this.parentOf(paragraph);
    children.splice(
      children.indexOf(paragraph) + 1,
      0,
      el("w:p", [structuredClone(at(paragraph, "w:pPr") ?? el("w:pPr")), ...tail]),
    );
    if (this.tracking) this.#trackMark(paragraph, "w:ins");
    return this;
  }

  /** Types a space in place of a paragraph's mark. */
  join(words: string | Xml) {
    const paragraph = this.find(words);
    this.replace(paragraph, shownText(paragraph).length, shownText(paragraph).length, " ");
    this.#trackMark(paragraph, "w:del");
    return this;
  }

  /** Cuts the paragraphs and pastes them after another. */
  move(moved: (string | Xml)[], after: string | Xml) {
    const [paragraphs, target] = [moved.map((words) => this.find(words)), this.find(after)];
    const copies = paragraphs.map((paragraph) => {
      const content = structuredClone(paragraph.children.filter(({ name }) => !/pPr|bookmark/.test(name)));
      return this.newParagraph(content, structuredClone(at(paragraph, "w:pPr")?.children ?? []));
    });
    for (const paragraph of paragraphs) this.remove(paragraph);
    const { children } = this.parentOf(target);
    children.splice(children.indexOf(target) + 1, 0, ...copies);
    return this;
  }

  restyle(words: string | Xml, style: string) {
    const properties = at(this.find(words), "w:pPr");
    const change = this.tracking ? [this.mark("w:pPrChange", [structuredClone(properties)])] : [];
    properties.children = [el("w:pStyle", [], { "w:val": style }), ...change];
    return this;
  }

  rowOf(words: string | Xml) {
    return this.parentOf(this.find(words), "w:tr");
  }

  addRow(after: string | Xml, texts: string[]) {
    const row = this.rowOf(after);
    const cells = row.children
      .filter(({ name }) => name === "w:tc")
      .map((cell, index) => this.#cellLike(cell, texts[index] ?? ""));
    const { children } = this.parentOf(row);
    children.splice(
      children.indexOf(row) + 1,
      0,
      el("w:tr", [el("w:trPr", this.tracking ? [this.mark("w:ins")] : []), ...cells]),
    );
    return this;
  }

  removeRow(words: string | Xml) {
    const row = this.rowOf(words);
    const { children } = this.parentOf(row);
    if (!this.tracking) children.splice(children.indexOf(row), 1);
    else {
      if (!at(row, "w:trPr")) row.children.unshift(el("w:trPr"));
      at(row, "w:trPr").children.push(this.mark("w:del"));
      for (const paragraph of all(row, "w:p")) {
        for (const one of runsIn(paragraph)) this.#delete(one);
        this.#trackMark(paragraph, "w:del");
      }
    }
    return this;
  }

  /** Word tracks only the words of a new column. */
  addColumn(words: string | Xml, index: number, texts: string[]) {
    const table = this.parentOf(this.find(words), "w:tbl");
    at(table, "w:tblGrid").children.splice(index, 0, el("w:gridCol", [], { "w:w": "1500" }));
    for (const [line, row] of table.children.filter(({ name }) => name === "w:tr").entries()) {
      const cells = row.children.filter(({ name }) => name === "w:tc");
      const place = index < cells.length ? row.children.indexOf(cells[index]) : row.children.length;
      row.children.splice(place, 0, this.#cellLike(cells.at(-1), texts[line] ?? ""));
    }
    return this;
  }

  /** The runs that cite a new footnote. */
  footnote(text: string) {
    const id = { "w:id": String(++this.#lastId) };
    const sign = el("w:r", [el("w:footnoteRef")]);
    this.#roots
      .get("word/footnotes.xml")
      .children.push(el("w:footnote", [this.newParagraph([sign, textRun(` ${text}`)])], id));
    return [el("w:r", [el("w:footnoteReference", [], id)])];
  }

  #cellLike(cell: Xml, text: string) {
    const properties = structuredClone(at(cell, "w:tcPr") ?? el("w:tcPr"));
    const merge = at(properties, "w:vMerge");
    if (merge) merge.attributes = {};
    return el("w:tc", [
      properties,
      this.newParagraph(merge ? "" : text, structuredClone(all(cell, "w:pStyle").slice(0, 1))),
    ]);
  }

  #trackMark(paragraph: Xml, name: string) {
    if (!at(paragraph, "w:pPr")) paragraph.children.unshift(el("w:pPr"));
    const properties = at(paragraph, "w:pPr");
    if (!at(properties, "w:rPr")) properties.children.push(el("w:rPr"));
    at(properties, "w:rPr").children.push(this.mark(name));
  }

  /** Cuts the runs at both ends. A field's marks are inside if all of its result is. */
  #select(paragraph: Xml, start: number, end: number) {
    for (const cut of [start, end]) {
      let offset = 0;
      for (const { run, holder } of runsIn(paragraph)) {
        const text = runText(run);
        const halves = [text.slice(0, cut - offset), text.slice(cut - offset)].map((half) =>
          textRun(half, at(run, "w:rPr")),
        );
        if (offset < cut && cut < offset + text.length)
          holder.children.splice(holder.children.indexOf(run), 1, ...halves);
        offset += text.length;
      }
    }
    const sides = { before: [], inside: [], after: [] };
    let [offset, field] = [0, []];
    for (const one of runsIn(paragraph)) {
      const { length } = runText(one.run);
      const mark = at(one.run, "w:fldChar")?.attributes["w:fldCharType"];
      const isAfter = offset >= end && (length > 0 || offset > start || mark === "begin" || sides.after.length > 0);
      const side = isAfter ? "after" : offset >= start && (length > 0 || offset > start) ? "inside" : "before";
      if (mark === "begin") field = [];
      field.push({ ...one, from: offset });
      offset += length;
      if (length > 0 || !(mark || at(one.run, "w:instrText")) || side !== "inside") sides[side].push(one);
      if (mark !== "end" || field[0].from < start || offset > end || start === end) continue;
      for (const side of Object.keys(sides))
        sides[side] = sides[side].filter(({ run }) => !field.some((other) => other.run === run));
      sides.inside.push(...field);
    }
    return sides;
  }

  #insert(paragraph: Xml, neighbour: { run: Xml; holder: Xml } | undefined, runs: Xml[]) {
    const added = this.tracking ? [this.mark("w:ins", runs)] : runs;
    const { children } = paragraph;
    if (!neighbour) return children.splice(at(paragraph, "w:pPr") ? 1 : 0, 0, ...added);
    const { run, holder } = neighbour;
    if (holder === paragraph) return children.splice(children.indexOf(run) + 1, 0, ...added);
    const rest = holder.children.splice(holder.children.indexOf(run) + 1);
    const tail = rest.length > 0 ? [{ ...holder, attributes: { ...holder.attributes }, children: rest }] : [];
    return children.splice(children.indexOf(holder) + 1, 0, ...added, ...tail);
  }

  #delete({ run, holder }: { run: Xml; holder: Xml }) {
    const names = { "w:t": "w:delText", "w:instrText": "w:delInstrText" };
    for (const one of run.children) one.name = names[one.name] ?? one.name;
    holder.children.splice(holder.children.indexOf(run), 1, ...(this.tracking ? [this.mark("w:del", [run])] : []));
  }
}
