import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { test } from "vitest";

const names = {
  Chromium: ["chromium", "chromium-browser", "google-chrome"],
  LibreOffice: ["soffice", "libreoffice"],
  pandoc: ["pandoc"],
};

export function programPath(program: keyof typeof names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names[program].flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** `test`, for one that needs an outside program: where that is missing, it says so and is skipped. */
export function testWith(program: keyof typeof names) {
  return (title: string, body: () => unknown) => {
    if (programPath(program)) return test(title, body);
    console.warn(`Skipped, as ${program} is not installed: ${title}`);
    test.skip(title, body);
  };
}
