// Reads Word files for tests. It shares no code with the writer or the reader under test.
import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { SaxesParser } from "saxes";
import { tempFolder } from "./folders.ts";
import { neededProgram } from "./programs.ts";

export interface Xml {
  name: string;
  attributes: Record<string, string>;
  children: Xml[];
  /** The character data that stands directly in it. */
  text: string;
}

export type View = "accept" | "reject";

export const partNames = (docx: Uint8Array) => Object.keys(unzipSync(docx));

export function partText(docx: Uint8Array, path = "word/document.xml") {
  const bytes = unzipSync(docx, { filter: ({ name }) => name === path })[path];
  if (!bytes) throw new Error(`The file has no part ${path}`);
  return strFromU8(bytes);
}

function parseXml(text: string): Xml {
  const open: Xml[] = [{ name: "", attributes: {}, children: [], text: "" }];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    const element = { name, attributes: { ...attributes }, children: [], text: "" };
    open[open.length - 1].children.push(element);
    open.push(element);
  });
  parser.on("text", (data) => {
    open[open.length - 1].text += data;
  });
  parser.on("closetag", () => open.pop());
  parser.write(text).close();
  return open[0].children[0];
}

export const part = (docx: Uint8Array, path?: string) => parseXml(partText(docx, path));

/** Every element with one of these names at or below `element`, in document order. */
export function all(element: Xml, ...names: string[]): Xml[] {
  const below = element.children.flatMap((child) => all(child, ...names));
  return names.includes(element.name) ? [element, ...below] : below;
}

/** The element at a path of child names. */
export function at(element: Xml | undefined, ...path: string[]): Xml | undefined {
  return path.reduce((parent, name) => parent?.children.find((child) => child.name === name), element);
}

export const val = (element: Xml | undefined, ...path: string[]) => at(element, ...path)?.attributes["w:val"];
const styleOf = (paragraph: Xml) => val(paragraph, "w:pPr", "w:pStyle");

const signs: Record<string, string> = { "w:tab": "\t", "w:br": "\n" };

/** What Word shows, deleted text too; no field codes and no counted numbers. */
export function textOf(element: Xml): string {
  if (element.name === "w:pPr") return "";
  if (["w:t", "w:delText", "m:t"].includes(element.name)) return element.text;
  return signs[element.name] ?? element.children.map(textOf).join("");
}

const REVISIONS = { reject: ["w:ins", "w:moveTo", "w:cellIns"], accept: ["w:del", "w:moveFrom", "w:cellDel"] };
const isRevision = ({ name }: Xml) => [...REVISIONS.accept, ...REVISIONS.reject].includes(name);

/** Accepts or rejects all changes as ECMA-376 has it: a paragraph whose mark goes is joined to the next. */
function settle(element: Xml, view: View): Xml {
  const goes = (node: Xml, ...path: string[]) => REVISIONS[view].some((gone) => at(node, ...path, gone));
  const children: Xml[] = [];
  let carried: Xml[] = [];
  for (const child of element.children) {
    if (REVISIONS[view].includes(child.name) || /^w:(pPrChange|move\w+Range\w+)$/.test(child.name)) continue;
    if (goes(child, "w:trPr") || goes(child, "w:tcPr")) continue;
    const old = view === "reject" ? at(child, "w:pPrChange", "w:pPr") : undefined;
    const settled = settle(old ?? child, view);
    if (isRevision(child)) children.push(...settled.children);
    else if (child.name === "w:p") {
      const properties = settled.children.filter(({ name }) => name === "w:pPr");
      carried.push(...settled.children.filter(({ name }) => name !== "w:pPr"));
      // The last mark of a cell, a footnote or the body cannot go.
      const last = child === element.children.findLast(({ name }) => name === "w:p");
      if (goes(child, "w:pPr", "w:rPr") && !last) continue;
      children.push({ ...settled, children: [...properties, ...carried] });
      carried = [];
    } else if (child.name !== "w:tbl" || at(settled, "w:tr")) children.push(settled);
  }
  const name = { "w:delText": "w:t", "w:delInstrText": "w:instrText" }[element.name] ?? element.name;
  return { ...element, name, children };
}

function counted(count: number, format = "decimal") {
  if (format === "decimal") return String(count);
  const letters = String.fromCharCode(97 + ((count - 1) % 26)).repeat(Math.ceil(count / 26));
  return format === "upperLetter" ? letters.toUpperCase() : letters;
}

/** Counts as Word does; call it with each paragraph in turn. Instances of one definition share their counts. */
function listCounter(docx: Uint8Array) {
  const numbering = part(docx, "word/numbering.xml");
  const withId = (name: string, id?: string) =>
    all(numbering, name).find((found) => found.attributes[`${name}Id`] === id);
  const counts = new Map<Xml | undefined, number[]>();
  const started = new Set<Xml>();
  return (paragraph: Xml) => {
    const instance = withId("w:num", val(paragraph, "w:pPr", "w:numPr", "w:numId"));
    if (!instance) return "";
    const level = Number(val(paragraph, "w:pPr", "w:numPr", "w:ilvl"));
    const definition = withId("w:abstractNum", val(instance, "w:abstractNumId"));
    const levels = definition ? all(definition, "w:lvl") : [];
    const before = counts.get(definition) ?? [];
    const now = levels.slice(0, level + 1).map((each, index) => before[index] ?? Number(val(each, "w:start")));
    const restart = started.has(instance) ? undefined : val(instance, "w:lvlOverride", "w:startOverride");
    if (restart) now[level] = Number(restart);
    else if (before[level] !== undefined) now[level]++;
    started.add(instance);
    counts.set(definition, now);
    const text = val(levels[level], "w:lvlText") ?? "";
    return text.replace(/%(\d)/g, (_, n) => counted(now[n - 1], val(levels[n - 1], "w:numFmt")));
  };
}

/**
 * The body as a reader sees it, a line for each paragraph and table row: `Style: 27.1 Title`, `| cell | cell |`.
 * Footnotes and images stand in brackets. With `view`, all changes are first accepted or rejected.
 */
export function outline(docx: Uint8Array, view?: View): string[] {
  const read = (path?: string) => (view ? settle(part(docx, path), view) : part(docx, path));
  const footnotes = read("word/footnotes.xml").children;
  const numberOf = listCounter(docx);
  const inline = (element: Xml): string => {
    if (element.name === "wp:docPr") return `[image ${element.attributes.name}]`;
    if (element.name === "w:footnoteReference") {
      return `[${footnotes
        .filter((note) => note.attributes["w:id"] === element.attributes["w:id"])
        .flatMap(lines)
        .join(" ¶ ")}]`;
    }
    return element.children.length > 0 && element.name !== "w:pPr"
      ? element.children.map(inline).join("")
      : textOf(element);
  };
  const lines = (element: Xml): string[] => {
    if (element.name === "w:p") {
      const number = numberOf(element);
      return [`${styleOf(element)}: ${number && `${number} `}${inline(element)}`];
    }
    if (element.name !== "w:tr") return element.children.flatMap(lines);
    const cells = element.children.filter(({ name }) => name === "w:tc");
    return [`| ${cells.map((cell) => lines(cell).join(" ¶ ")).join(" | ")} |`];
  };
  return lines(read());
}

/** The same without the names of styles, as one text. */
export const docxText = (docx: Uint8Array, view?: View) =>
  outline(docx, view)
    .map((line) => line.replace(/(^|\| |¶ |\[)\w+: /g, "$1"))
    .join("\n");

/** The names on the tracked changes, each once. */
export function authors(docx: Uint8Array) {
  const revisions = ["word/document.xml", "word/footnotes.xml"].flatMap((path) =>
    all(part(docx, path), "w:ins", "w:del", "w:moveTo", "w:moveFrom"),
  );
  return [...new Set(revisions.map(({ attributes }) => attributes["w:author"]))].sort();
}

/** What the Open XML SDK finds wrong with a .docx or .xlsx file. */
export async function validationErrors(bytes: Uint8Array, extension = "docx") {
  const name = `file.${extension}`;
  const flags = [join(tempFolder({ [name]: bytes }), name), "--officeVersion", "Office2019"];
  const { stdout } = spawnSync(neededProgram("the Open XML validator"), flags, {
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  const errors: Record<string, string>[] = JSON.parse(stdout).errors;
  return errors.map(({ description, path, xPath }) => `${path} ${xPath}: ${description}`);
}

/** The file as pandoc reads it. Use it inside `testWith("pandoc")`. */
export function pandocText(docx: Uint8Array, view: View = "accept", format = "plain") {
  const flags = ["-f", "docx", "-t", format, "--wrap=none", `--track-changes=${view}`];
  return execFileSync("pandoc", flags, { input: docx, encoding: "utf8", maxBuffer: 1 << 28 });
}
