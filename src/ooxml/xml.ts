import type { SaxesParser } from "saxes";
import { refuse } from "../document/findings.ts";
import { lazyLibrary } from "../support/lazy.ts";
import { usualPrefix } from "./namespaces.ts";
import { type Archive, refuseDamaged } from "./zip.ts";

const saxes = lazyLibrary<typeof import("saxes")>("saxes");

const DEPTH_LIMIT = 256;
const CHUNK_BYTES = 1 << 18;

type Attributes = Readonly<Record<string, string | undefined>>;

/** Names carry the prefix that Office gives their namespace (`w:p`, `r:id`, `row`), whichever the file uses. */
interface XmlHandlers {
  open?(name: string, attributes: Attributes): void;
  /** One text may come in several pieces. */
  text?(text: string): void;
  close?(name: string): void;
  progress?(bytes: number, total: number): void;
}

export interface XmlElement {
  readonly name: string;
  readonly attributes: Attributes;
  readonly children: XmlElement[];
  /** The text directly inside. */
  text: string;
}

/** The prefixes in force that differ from the usual ones. */
type Renames = ReadonlyMap<string, string>;

function withDeclarations(outer: Renames, attributes: Attributes): Renames {
  let renames = outer;
  for (const key in attributes) {
    if (key !== "xmlns" && !key.startsWith("xmlns:")) continue;
    const prefix = key.slice("xmlns:".length);
    const usual = usualPrefix(attributes[key] ?? "") ?? prefix;
    if (usual !== (renames.get(prefix) ?? prefix)) renames = new Map(renames).set(prefix, usual);
  }
  return renames;
}

function rename(name: string, renames: Renames): string {
  if (renames.size === 0) return name;
  const colon = name.indexOf(":");
  const prefix = renames.get(name.slice(0, Math.max(colon, 0)));
  return prefix === undefined ? name : (prefix && `${prefix}:`) + name.slice(colon + 1);
}

/** Declarations are renamed too, so that the tree can be written again. */
function renameKey(key: string, renames: Renames): string {
  if (key !== "xmlns" && !key.startsWith("xmlns:")) return key.includes(":") ? rename(key, renames) : key;
  const prefix = renames.get(key.slice("xmlns:".length));
  return prefix === undefined ? key : `xmlns${prefix && `:${prefix}`}`;
}

function renameKeys(attributes: Attributes, renames: Renames): Attributes {
  if (renames.size === 0) return attributes;
  const entries = Object.entries(attributes);
  return Object.fromEntries(entries.map(([key, value]) => [renameKey(key, renames), value]));
}

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff || bytes[1] === 0) return "utf-16le";
  if (bytes[0] === 0xfe || bytes[0] === 0) return "utf-16be";
  const declaration = Buffer.from(bytes.subarray(0, 100)).toString("latin1");
  return /^<\?xml[^>]*encoding=["'](iso-8859-1|windows-1252)/i.test(declaration) ? "windows-1252" : "utf-8";
}

function createParser(file: string, part: string, handlers: XmlHandlers): SaxesParser {
  const parser = new (saxes().SaxesParser)();
  const outer: Renames[] = [];
  let renames: Renames = new Map();
  parser.on("error", (error) =>
    refuseDamaged(file, `its part ${part} is not XML (${error.message.replace(/\.$/, "")})`),
  );
  parser.on("opentag", ({ name, attributes }) => {
    if (outer.push(renames) > DEPTH_LIMIT) {
      refuse("limit", `The part ${part} nests ${outer.length} elements or more; the limit is ${DEPTH_LIMIT}.`, file);
    }
    renames = withDeclarations(renames, attributes);
    handlers.open?.(rename(name, renames), renameKeys(attributes, renames));
  });
  parser.on("closetag", ({ name }) => {
    handlers.close?.(rename(name, renames));
    renames = outer.pop() ?? renames;
  });
  parser.on("text", (text) => handlers.text?.(text));
  parser.on("cdata", (text) => handlers.text?.(text));
  return parser;
}

/** Reads a part as events. Returns false if the archive lacks it. */
function streamXml(archive: Archive, part: string, handlers: XmlHandlers): boolean {
  const bytes = archive.read(part);
  if (!bytes) return false;
  const parser = createParser(archive.file, part, handlers);
  const decoder = new TextDecoder(encodingOf(bytes), { fatal: true });
  const decode = (chunk: Uint8Array): string => {
    try {
      return decoder.decode(chunk, { stream: true });
    } catch {
      refuseDamaged(archive.file, `its part ${part} is not ${decoder.encoding.toUpperCase()} text`);
    }
  };
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    handlers.progress?.(at, bytes.length);
    parser.write(decode(bytes.subarray(at, at + CHUNK_BYTES)));
  }
  parser.close();
  return true;
}

/** Hands over each child of the elements named `parent` as a tree, so that a large part is never in memory whole.
 * `root` are the attributes of the part's root. */
export function streamChildren(
  archive: Archive,
  part: string,
  parent: string | readonly string[] | undefined,
  take: (element: XmlElement, root: Attributes) => void,
  progress?: XmlHandlers["progress"],
): boolean {
  const parents = [parent].flat();
  const around: string[] = [];
  const open: XmlElement[] = [];
  let root: Attributes | undefined;
  return streamXml(archive, part, {
    progress,
    open(name, attributes) {
      root ??= attributes;
      if (open.length === 0 && !parents.includes(around.at(-1))) return void around.push(name);
      const element: XmlElement = { name, attributes, children: [], text: "" };
      open.at(-1)?.children.push(element);
      open.push(element);
    },
    text(text) {
      const element = open.at(-1);
      if (element) element.text += text;
    },
    close() {
      const element = open.pop();
      if (!element) around.pop();
      else if (open.length === 0) take(element, root ?? {});
    },
  });
}

/** The root of a small part. */
export function readXml(archive: Archive, part: string | undefined): XmlElement | undefined {
  const roots: XmlElement[] = [];
  if (part !== undefined) streamChildren(archive, part, undefined, (root) => roots.push(root));
  return roots[0];
}

export function child(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  return parent?.children.find((element) => element.name === name);
}

export function childrenNamed(parent: XmlElement | undefined, name: string): XmlElement[] {
  return parent?.children.filter((element) => element.name === name) ?? [];
}

/** The outermost elements of that name below `parent`, in document order. */
export function descendants(parent: XmlElement | undefined, name: string): XmlElement[] {
  return parent?.children.flatMap((element) => (element.name === name ? element : descendants(element, name))) ?? [];
}

export function xmlElement(name: string, content: XmlElement[] | string = [], attributes: Attributes = {}): XmlElement {
  return {
    name,
    attributes,
    ...(typeof content === "string" ? { children: [], text: content } : { children: content, text: "" }),
  };
}
