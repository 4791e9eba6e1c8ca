export type TextEncoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

interface TextFile {
  /** With `\n` line ends and no byte order mark. */
  readonly text: string;
  readonly encoding: TextEncoding;
  readonly bom: boolean;
  /** The file's first line end. */
  readonly lineEnd: "\n" | "\r\n" | "\r";
}

function wideEncoding(bytes: Uint8Array): TextEncoding | undefined {
  const [a, b, c, d] = bytes;
  if ((a === 0xff && b === 0xfe) || (a !== 0 && b === 0 && c !== 0 && d === 0)) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || (a === 0 && b !== 0 && c === 0 && d !== 0)) return "utf-16be";
  return undefined;
}

function decode(bytes: Uint8Array): { raw: string; encoding: TextEncoding } {
  const encoding = wideEncoding(bytes) ?? "utf-8";
  try {
    return { raw: new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes), encoding };
  } catch {
    // Without `stream`, Node 20 reads Windows-1252 as Latin-1 and loses curly quotes and dashes.
    return { raw: new TextDecoder("windows-1252").decode(bytes, { stream: true }), encoding: "windows-1252" };
  }
}

/** Reads text as people save it. Windows-1252 is the fallback, which a caller should name to the user. */
export function decodeText(bytes: Uint8Array): TextFile {
  const { raw, encoding } = decode(bytes);
  const bom = raw.startsWith("\uFEFF");
  const first = /\r\n?|\n/.exec(raw)?.[0];
  const lineEnd = first === "\r\n" || first === "\r" ? first : "\n";
  const body = bom ? raw.slice(1) : raw;
  return { text: body.includes("\r") ? body.replace(/\r\n?/g, "\n") : body, encoding, bom, lineEnd };
}
