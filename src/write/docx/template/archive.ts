import { posix } from "node:path";
import { InputError, messageOf, refuse } from "../../../document/findings.ts";
import { decodeText } from "../../../support/text-file.ts";
import { loadFflate } from "../libraries.ts";
import { namespaces } from "../namespaces.ts";
import { paths, type Relationship, relationshipsPath } from "../package/parts.ts";
import { findElements, type XmlElement } from "./elements.ts";

const megabyte = 1024 * 1024;
const limits = { file: 200 * megabyte, part: 400 * megabyte, unpacked: 1024 * megabyte };

export function refuseTemplate(cause: string): never {
  refuse("template", `The Word template cannot be used: ${cause}.`);
}

/** Runs an action whose refusals are about this file. */
export function naming<Result>(file: string, action: () => Result): Result {
  try {
    return action();
  } catch (thrown) {
    throw thrown instanceof InputError ? new InputError(thrown.findings.map((found) => ({ ...found, file }))) : thrown;
  }
}

function checkSize(what: string, size: number, limit: number): void {
  if (size <= limit) return;
  refuseTemplate(`${what} has ${Math.ceil(size / megabyte)} MB, and the limit is ${limit / megabyte} MB`);
}

/** Other programs may write WordprocessingML under another prefix than Word's. */
function withUsualPrefix(xml: string): string {
  const prefix = new RegExp(`xmlns:(\\w+)=["']${namespaces.w}["']`).exec(xml)?.[1] ?? "w";
  if (prefix === "w" || xml.includes("xmlns:w=")) return xml;
  const names = new RegExp(`(?<=[</\\s])${prefix}(?=:)|(?<=xmlns:)${prefix}(?==)`, "g");
  return xml.replace(/<[^>]*>/g, (tag) => tag.replace(names, "w"));
}

/** The parts of a template, each unpacked only when it is asked for. Their names ignore case. */
export class Archive {
  private readonly zip: Uint8Array;
  private unpacked = 0;

  constructor(zip: Uint8Array) {
    checkSize("it", zip.length, limits.file);
    if (zip[0] === 0xd0 && zip[1] === 0xcf) {
      refuseTemplate("it has a password or the old .doc format; save it as .docx or .dotx, without a password");
    }
    if (zip[0] !== 0x50 || zip[1] !== 0x4b) refuseTemplate("it is not a .docx or .dotx file");
    this.zip = zip;
  }

  bytes(path: string): Uint8Array | undefined {
    const wanted = path.toLowerCase();
    let size = 0;
    const unzip = (inflate: boolean): Uint8Array | undefined => {
      const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
        if (name.replaceAll("\\", "/").toLowerCase() !== wanted) return false;
        size = originalSize;
        return inflate;
      };
      try {
        return Object.values(loadFflate().unzipSync(this.zip, { filter }))[0];
      } catch (thrown) {
        return refuseTemplate(`it is damaged (${messageOf(thrown)})`);
      }
    };
    // fflate inflates into a buffer of the stated size, so a false one cannot get past the limits.
    unzip(false);
    this.unpacked += size;
    checkSize(`its part ${path}`, size, limits.part);
    checkSize("unpacked, it", this.unpacked, limits.unpacked);
    return unzip(true);
  }

  /** As UTF-8 text that is known to be well formed. */
  xml(path: string, ...names: readonly string[]): { text: string; elements: XmlElement[] } {
    const bytes = this.bytes(path) ?? refuseTemplate(`it is damaged (its part ${path} is missing)`);
    const text = withUsualPrefix(decodeText(bytes).text).replace(/^(<\?xml[^>]*encoding=)["'][^"']*["']/, '$1"UTF-8"');
    try {
      return { text, elements: findElements(text, ...names) };
    } catch (thrown) {
      return refuseTemplate(`it is damaged (${path}: ${messageOf(thrown).replace(/\.$/, "")})`);
    }
  }

  /** An inner target is given as a path from the root. */
  relationships(part: string): Relationship[] {
    const path = relationshipsPath(part);
    if (!this.bytes(path)) return [];
    return this.xml(path, "Relationship").elements.map(({ attributes }) => {
      const { Id: id = "", Type: type = "", Target: target = "", TargetMode: mode } = attributes;
      if (mode === "External") return { id, type, target, external: true };
      return { id, type, target: posix.resolve("/", posix.dirname(part), target).slice(1) };
    });
  }

  contentType(part: string): string {
    const { elements } = this.xml(paths.contentTypes, "Override", "Default");
    const having = (key: string, value: string): XmlElement | undefined =>
      elements.find(({ attributes }) => attributes[key]?.toLowerCase() === value.toLowerCase());
    const entry = having("PartName", `/${part}`) ?? having("Extension", posix.extname(part).slice(1));
    return entry?.attributes.ContentType ?? "application/octet-stream";
  }
}
