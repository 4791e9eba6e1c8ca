import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { TestRunner, test } from "vitest";

const names = {
  Chromium: ["chromium", "chromium-browser", "google-chrome"],
  Firefox: ["firefox-esr", "firefox"],
  gcc: ["gcc"],
  LibreOffice: ["soffice", "libreoffice"],
  pandoc: ["pandoc"],
  python3: ["python3"],
  tshark: ["tshark"],
  "the Open XML validator": ["ooxml-validator"],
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

/** The path of a program that the running test needs from here on. Without it, the test says so and is skipped. */
export function neededProgram(program: keyof typeof names) {
  const path = programPath(program);
  if (path) return path;
  const running = TestRunner.getCurrentTest();
  if (!running) throw new Error(`${program} is not installed`);
  console.warn(`Skipped, as ${program} is not installed: ${running.name}`);
  return running.context.skip();
}
