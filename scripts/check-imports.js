// Holds src/ and spec/ to the import rules of docs/architecture.md.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { parseSync } from "oxc-parser";

const ORDER =
  `support bits define capture document ooxml office project edition diff changes write generate verify check
  ballot site edit adopt take tasks cli`.split(/\s+/);
// An entry point may import what stands up to this folder.
const ENTRY_POINTS = { "index.ts": "define", "tools.ts": "tasks" };
// These take plain data in and give plain data out, so they see no project or edition.
const PURE = ["diff", "write", "generate"];
const STATEFUL = ["project", "edition", "changes"];
// What authors import runs in a browser, with all that it imports in turn.
const BROWSER_ENTRY = "src/index.ts";
// Trees are recursive, so the files that handle their parts may call each other. Each such circle stays in its folder.
const RECURSIVE = ["src/edition/expand/", "src/edit/record/"];

function importsOf(file) {
  const text = readFileSync(file, "utf8");
  const { staticImports, staticExports, dynamicImports } = parseSync(file, text).module;
  const specifiers = [
    ...staticImports.map(({ moduleRequest }) => moduleRequest.value),
    ...staticExports.flatMap(({ entries }) => entries.flatMap(({ moduleRequest }) => moduleRequest?.value ?? [])),
    ...dynamicImports.map(({ moduleRequest: { start, end } }) => text.slice(start + 1, end - 1)),
  ];
  return specifiers.map((specifier) => ({
    specifier,
    target: specifier.startsWith(".") ? posix.join(posix.dirname(file), specifier) : undefined,
  }));
}

const files = ["src", "spec"].flatMap((top) =>
  readdirSync(top, { recursive: true })
    .map((path) => `${top}/${path.replaceAll("\\", "/")}`)
    .filter((path) => path.endsWith(".ts") && !path.includes("/.")),
);
const imports = new Map(files.map((file) => [file, importsOf(file)]));
const targetsOf = (file) => (imports.get(file) ?? []).flatMap(({ target }) => target ?? []);

const inBrowser = new Set([BROWSER_ENTRY]);
for (const file of inBrowser) for (const target of targetsOf(file)) inBrowser.add(target);

function faultOf(file, { specifier, target }) {
  const [top, folder] = file.split("/");
  const [targetTop, targetFolder] = target?.split("/") ?? [];
  if (top === "spec") {
    const allowed = target ? targetTop === "spec" : ["draftwright", "zod"].includes(specifier);
    return allowed ? undefined : "spec/ uses only the public API";
  }
  if (!target) return inBrowser.has(file) && specifier !== "zod" ? "this must run in a browser" : undefined;
  const rank = (name) => ORDER.indexOf(ENTRY_POINTS[name] ?? name);
  if (rank(folder) < 0) return `${folder} has no place in the order`;
  if (PURE.includes(folder) && STATEFUL.includes(targetFolder)) return `${folder} sees no ${targetFolder}`;
  return targetTop === "src" && rank(targetFolder) <= rank(folder)
    ? undefined
    : `${folder} comes before ${targetFolder}`;
}

/** One circle for each import that closes one in a depth-first search. */
function circles() {
  const found = [];
  const done = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) found.push([...path.slice(path.indexOf(file)), file]);
    else if (!done.has(file)) {
      for (const target of new Set(targetsOf(file))) visit(target, [...path, file]);
      done.add(file);
    }
  };
  for (const file of files) visit(file, []);
  return found;
}

const isRecursion = (circle) => RECURSIVE.some((folder) => circle.every((file) => file.startsWith(folder)));

const faults = [
  ...files.flatMap((file) =>
    imports.get(file).flatMap((one) => {
      const fault = faultOf(file, one);
      return fault ? `${file}: imports "${one.specifier}", but ${fault}` : [];
    }),
  ),
  ...circles()
    .filter((circle) => !isRecursion(circle))
    .map((circle) => `A circle of imports: ${circle.join(" → ")}`),
];
console.log(faults.length > 0 ? faults.join("\n") : `The imports of ${files.length} files are in order.`);
process.exitCode = faults.length > 0 ? 1 : 0;
