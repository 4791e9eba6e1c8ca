import { child, childrenNamed, type XmlElement } from "../../ooxml/xml.ts";
import { fieldDisplay, textContent } from "./field-display.ts";
import { readGraphics } from "./graphics.ts";
import { firstRevision, hasText, oneSide } from "./math-revisions.ts";
import type { RunContent, RunFormat, WordRevision, WordRun } from "./model.ts";
import { isObjectElement } from "./objects/file.ts";
import { applyFormat, isOn, setting } from "./properties.ts";
import { type RevisionMark, revisionOf } from "./revisions.ts";
import { type Story, wrapped } from "./story.ts";
import { symbolText } from "./symbols.ts";

/** What the elements around a run say of it. */
interface Around {
  readonly format: RunFormat;
  readonly marks: readonly RevisionMark[];
  readonly link?: string;
  readonly reformatted?: WordRun["reformatted"];
}

const CHARACTERS: ReadonlyMap<string, string> = new Map([
  ["w:tab", "\t"],
  ["w:ptab", "\t"],
  ["w:cr", "\n"],
  ["w:noBreakHyphen", "-"],
]);

/** In points. */
const LEAST_SCRIPT_SHIFT = 2;

/** Soft hyphens show only at a line's end, and a line end in the XML is a space. */
const shownText = (stored: string): string =>
  stored.replace(/[\u00ad\u2011\r\n]/g, (found) => (found === "\u2011" ? "-" : found === "\u00ad" ? "" : " "));

function contentOf(element: XmlElement, format: RunFormat, story: Story): RunContent[] {
  const { name, attributes } = element;
  switch (name) {
    case "w:t":
    case "w:delText": {
      const text = shownText(symbolText(element.text, format.font));
      return textContent(format.capitals ? text.toUpperCase() : text);
    }
    case "w:sym": {
      const code = Number.parseInt(attributes["w:char"] ?? "", 16);
      return textContent(code >= 0x20 ? symbolText(String.fromCharCode(code), attributes["w:font"]) : "");
    }
    case "w:footnoteReference":
    case "w:endnoteReference": {
      const blocks = story.notes.get(`${name.replace("Reference", "")} ${attributes["w:id"]}`);
      return blocks ? [{ type: "note", blocks }] : [];
    }
    case "w:br":
      return [{ type: "text", text: "\n", ...(attributes["w:type"] === "page" && { newPage: true }) }];
    default:
      return textContent(CHARACTERS.get(name) ?? "");
  }
}

function chosenEntry(list: XmlElement | undefined): string | undefined {
  const index = Number(setting(list, "w:result") ?? setting(list, "w:default") ?? 0);
  return list && childrenNamed(list, "w:listEntry")[index]?.attributes["w:val"];
}

function fieldMark(mark: XmlElement, { fields }: Story): RunContent[] {
  const type = mark.attributes["w:fldCharType"];
  const box = child(child(mark, "w:ffData"), "w:checkBox");
  if (type === "begin") {
    const checked = isOn(child(box, "w:checked") ?? child(box, "w:default"));
    fields.begin({ code: "", checked, chosen: chosenEntry(child(child(mark, "w:ffData"), "w:ddList")) });
  }
  if (type === "separate") fields.separate();
  if (type !== "end") return [];
  const withoutResult = fields.separate();
  fields.end();
  return withoutResult ? fieldDisplay(withoutResult) : [];
}

/** Text that is moved well off its paragraph's line reads as a script. */
function withScript(format: RunFormat, paragraph: RunFormat): RunFormat {
  const shift = (format.raised ?? 0) - (paragraph.raised ?? 0);
  if (format.script || Math.abs(shift) < LEAST_SCRIPT_SHIFT) return format;
  return { ...format, script: shift > 0 ? "superscript" : "subscript" };
}

/** Collects the runs of one paragraph. */
class RunReader {
  readonly runs: WordRun[] = [];
  readonly #story: Story;

  constructor(story: Story) {
    this.#story = story;
  }

  read(elements: readonly XmlElement[], around: Around): void {
    for (const element of elements) this.#element(element, around);
  }

  #element(element: XmlElement, around: Around): void {
    const { name, attributes, children } = element;
    const story = this.#story;
    const mark = revisionOf(element);
    if (name === "w:r") this.#run(element, around);
    else if (mark) this.read(children, { ...around, marks: [...around.marks, mark] });
    else if (name === "w:bookmarkStart") story.bookmarks.push(attributes["w:name"] ?? "");
    else if (name === "w:fldSimple")
      story.fields.around(attributes["w:instr"] ?? "", () => this.read(children, around));
    else if (name === "w:hyperlink") {
      const url = story.relationships.get(attributes["r:id"] ?? "")?.target ?? "";
      this.read(children, { ...around, link: url + (attributes["w:anchor"] ? `#${attributes["w:anchor"]}` : "") });
    } else if (name === "m:oMath") this.#math(element, false, around);
    else if (name === "m:oMathPara") this.#display(children, around);
    else if (!story.annotated.meet(element)) this.read(wrapped(element), around);
  }

  #display(elements: readonly XmlElement[], around: Around): void {
    for (const element of elements) {
      const mark = revisionOf(element);
      if (mark) this.#display(element.children, { ...around, marks: [...around.marks, mark] });
      else if (element.name === "m:oMath") this.#math(element, true, around);
      else this.#element(element, around);
    }
  }

  /** An equation with changes inside it counts as one equation replaced by another. */
  #math(omml: XmlElement, display: boolean, around: Around): void {
    const inner = firstRevision(omml);
    const versions = inner
      ? (["del", "ins"] as const).map((kind) => ({
          omml: oneSide(omml, kind),
          marks: [...around.marks, { ...inner, kind }],
        }))
      : [{ omml, marks: around.marks }];
    for (const version of versions) {
      const fate = hasText(version.omml) ? this.#story.revisions.fate(version.marks) : "goes";
      if (fate !== "goes") this.#add([{ type: "math", omml: version.omml, display }], around, fate);
    }
  }

  #run(run: XmlElement, around: Around): void {
    const { revisions, styles } = this.#story;
    const fate = revisions.fate(around.marks);
    const formatOf = (properties: XmlElement | undefined): RunFormat =>
      properties
        ? withScript(
            applyFormat(styles.character(around.format, setting(properties, "w:rStyle")), properties),
            around.format,
          )
        : around.format;
    const current = child(run, "w:rPr");
    const own = formatOf(revisions.properties(current));
    // The capitals of a paragraph's style stay with that style.
    const format = around.format.capitals ? { ...own, capitals: false } : own;
    const former = revisions.formerProperties(current);
    const reformatted = former && { author: former.author, before: formatOf(former.before) };
    if (fate !== "goes")
      this.#runContent(run.children, { format, marks: around.marks, link: around.link, reformatted }, fate);
  }

  #runContent(elements: readonly XmlElement[], around: Around, fate: WordRevision | "stays"): void {
    const story = this.#story;
    for (const element of elements) {
      const { name } = element;
      if (name === "w:fldChar") this.#add(fieldMark(element, story), around, fate);
      else if (name === "w:instrText" || name === "w:delInstrText") story.fields.addCode(element.text);
      else if (isObjectElement(element)) this.#add(readGraphics(element, around.format, story), around, fate);
      else if (name === "mc:AlternateContent") this.#runContent(wrapped(element), around, fate);
      else if (name === "w:ruby") this.read(childrenNamed(element, "w:rubyBase"), around);
      else if (name === "w:commentReference") story.annotated.meet(element);
      else if (name !== "w:rPr") this.#add(contentOf(element, around.format, story), around, fate);
    }
  }

  #add(contents: readonly RunContent[], { format, link, reformatted }: Around, fate: WordRevision | "stays"): void {
    const { fields, annotated } = this.#story;
    const revision = fate === "stays" ? undefined : fate;
    for (const content of contents) {
      if (content.type === "text" && !fields.inCode && revision?.kind !== "ins") annotated.add(content.text);
      // With the spread first, V8 would give each run a hidden class of its own.
      if (!fields.inCode) this.runs.push({ format, fields: fields.open, link, revision, reformatted, ...content });
      else if (content.type === "text") fields.addCode(content.text);
    }
  }
}

export function readRuns(paragraph: XmlElement, format: RunFormat, story: Story): WordRun[] {
  const reader = new RunReader(story);
  reader.read(paragraph.children, { format, marks: [] });
  return reader.runs;
}
