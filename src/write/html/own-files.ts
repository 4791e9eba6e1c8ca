import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { decodeText } from "../../support/text-file.ts";

const { resolve } = createRequire(import.meta.url);

/** With `\n` line ends, however git checked it out. */
const readOwnFile = (path: string | URL): string => decodeText(readFileSync(path)).text;

export function styleSheets(names: readonly string[], folder = new URL("styles/", import.meta.url)): string {
  return names.map((name) => readOwnFile(new URL(`${name}.css`, folder))).join("\n");
}

/** For a style sheet or a script that carries a package's code. */
export function licenceComment(name: string): string {
  const licence = readOwnFile(join(dirname(resolve(`${name}/package.json`)), "LICENSE"));
  return `/*! ${name}\n${licence}*/\n`;
}

/** Temml's corrections for each browser's MathML, with its small font inline. */
export function mathStyles(): string {
  const font = readFileSync(resolve("temml/dist/Temml.woff2")).toString("base64");
  const css = readOwnFile(resolve("temml/dist/Temml-Local.css")).replace(
    "'Temml.woff2'",
    `data:font/woff2;base64,${font}`,
  );
  return licenceComment("temml") + css;
}
