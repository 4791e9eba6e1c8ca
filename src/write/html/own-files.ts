import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { decodeText } from "../../document/text-file.ts";

/** With `\n` line ends, however git checked it out. */
const textOf = (path: string | URL): string => decodeText(readFileSync(path)).text;

export function styleSheets(names: readonly string[]): string {
  return names.map((name) => textOf(new URL(`styles/${name}.css`, import.meta.url))).join("\n");
}

/** Temml's corrections for each browser's MathML, with its small font inline. */
export function mathStyles(): string {
  const { resolve } = createRequire(import.meta.url);
  const font = readFileSync(resolve("temml/dist/Temml.woff2")).toString("base64");
  return textOf(resolve("temml/dist/Temml-Local.css")).replace("'Temml.woff2'", `data:font/woff2;base64,${font}`);
}
