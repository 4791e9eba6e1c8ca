import { loadFflate } from "../libraries.ts";

/** An iterable gives a large part piece by piece. */
export type PartContent = string | Uint8Array | Iterable<string>;

const chunkLength = 1 << 18;

function* chunks(content: PartContent): Generator<Uint8Array> {
  if (content instanceof Uint8Array) return yield content;
  let text = "";
  for (const piece of typeof content === "string" ? [content] : content) {
    text += piece;
    if (text.length < chunkLength) continue;
    yield Buffer.from(text);
    text = "";
  }
  yield Buffer.from(text);
}

/** fflate, unlike the zlib of a Node build, gives the same bytes on every machine. */
export function zipParts(parts: Iterable<readonly [string, PartContent]>): Uint8Array {
  const { Zip, ZipDeflate } = loadFflate();
  const output: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    output.push(chunk);
  });
  for (const [path, content] of parts) {
    const entry = new ZipDeflate(path, { level: /\.(png|jpeg|gif)$/.test(path) ? 0 : 1, mem: 4 });
    // Zip times are local, so this is the same in every time zone.
    entry.mtime = new Date(2000, 0, 1, 12);
    zip.add(entry);
    for (const chunk of chunks(content)) entry.push(chunk);
    entry.push(new Uint8Array(0), true);
  }
  zip.end();
  return Buffer.concat(output);
}
