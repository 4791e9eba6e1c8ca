import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { rules } from "../../src/check/index.ts";
import { loadProject } from "../../src/project/load.ts";
import * as tools from "../../src/tools.ts";
import { cli } from "../support/cli.ts";
import { readText, tempFolder } from "../support/folders.ts";
import { tempProject } from "../support/projects.ts";

const page = (name) => readText("docs", name);
const pages = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

const RELEASED_COMMANDS = [
  ..."init build check encode decode trace impact redline submission adopt audit record drop motion".split(" "),
  ..."roll seal locate bake serve".split(" "),
  ...["import", "list", "set", "export"].map((name) => `comments ${name}`),
];

async function commandsBelow(parent) {
  const { stdout } = await cli(".", [...parent, "--help"]);
  const names = [...(stdout.split("\nCommands:")[1] ?? "").matchAll(/^ {2}(?!help|draftwright)(\w+)/gm)].map(
    ([, name]) => [...parent, name],
  );
  return names.length === 0
    ? [{ name: parent.join(" "), help: stdout }]
    : (await Promise.all(names.map(commandsBelow))).flat();
}

test("each command has an example in its help, and a line in the manual", async () => {
  const commands = await commandsBelow([]);
  expect(commands.map(({ name }) => name)).toEqual(expect.arrayContaining(RELEASED_COMMANDS));
  for (const { name, help } of commands) {
    expect(help.split("Example:")[1]).toContain(`draftwright ${name}`);
    expect(page("commands.md")).toContain(`\`${name}`);
  }
});

test("each rule has a file and a line in the manual", () => {
  expect(rules.map(({ id }) => `${id}.ts`).sort()).toEqual(readdirSync("src/check/rules").sort());
  for (const { id } of rules) expect(page("rules.md")).toContain(`| \`${id}\` |`);
});

test("each exported task is in the manual", () => {
  for (const name of Object.keys(tools)) expect(page("commands.md")).toContain(`\`${name}\``);
});

test("the manual's config loads", () => {
  const [, source] = /```ts\n([\s\S]*?)```/.exec(page("projects.md"));
  expect(loadProject(tempProject({ "draft.config.ts": source, "clauses/a.md": "Text." }))).toMatchObject({
    workingDraft: "D2.0",
    findings: [],
  });
});

test("openEdition gives an imported definition as an older draft has it", async () => {
  const project = tempFolder();
  tools.init({ folder: project });
  const { status } = await import("../../starter/sample/definitions/status.ts");
  const input = { station: 1, rate: 11, power: "mains" };
  expect(status.encode(input).bits.slice(11, 15)).toBe("1101");
  expect(() => tools.openEdition({ project, draft: "D1.0" }).get(status).encode(input)).toThrow("9");
});

test.each(pages)("the links of %s lead somewhere", (path) => {
  const anchors = (file) =>
    [...readText(".", file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const prose = readText(".", path).replace(/^(`{3,})[\s\S]*?^\1|`[^`\n]*`/gm, "");
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, file, anchor]) => {
    const target = file ? join(dirname(path), file) : path;
    return !existsSync(target) || (anchor && !anchors(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
