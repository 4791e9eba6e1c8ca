// A folder of src/ imports only from those before it, and spec/ only from the public API.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { parseSync } from "oxc-parser";

const ORDER = `support bits define document ooxml office project edition diff changes write generate check ballot site
  edit adopt take tasks cli`.split(/\s+/);
const BROWSER_SAFE = ["bits", "define", "index.ts"];
// An entry point may import what stands up to this folder.
const ENTRY_POINTS = { "index.ts": "define", "tools.ts": "tasks" };

function importsOf(file) {
  const text = readFileSync(file, "utf8");
  const { staticImports, staticExports, dynamicImports } = parseSync(file, text).module;
  return [
    ...staticImports.map(({ moduleRequest }) => moduleRequest.value),
    ...staticExports.flatMap(({ entries }) => entries.flatMap(({ moduleRequest }) => moduleRequest?.value ?? [])),
    ...dynamicImports.map(({ moduleRequest: { start, end } }) => text.slice(start + 1, end - 1)),
  ];
}

function faultOf(file, specifier) {
  const [top, folder] = file.split("/");
  const target = specifier.startsWith(".") ? posix.join(posix.dirname(file), specifier).split("/") : undefined;
  if (top === "spec") {
    const allowed = target ? target[0] === "spec" : ["draftwright", "zod"].includes(specifier);
    return allowed ? undefined : "spec/ uses only the public API";
  }
  if (!target) return BROWSER_SAFE.includes(folder) && specifier !== "zod" ? "this must run in a browser" : undefined;
  const rank = (name) => ORDER.indexOf(ENTRY_POINTS[name] ?? name);
  if (rank(folder) < 0) return `${folder} has no place in the order`;
  return target[0] === "src" && rank(target[1]) <= rank(folder) ? undefined : `${folder} comes before ${target[1]}`;
}

const files = ["src", "spec"].flatMap((top) =>
  readdirSync(top, { recursive: true })
    .map((path) => `${top}/${path.replaceAll("\\", "/")}`)
    .filter((path) => path.endsWith(".ts") && !path.includes("/.")),
);
const faults = files.flatMap((file) =>
  importsOf(file).flatMap((specifier) => {
    const fault = faultOf(file, specifier);
    return fault ? `${file}: imports "${specifier}", but ${fault}` : [];
  }),
);
console.log(faults.length > 0 ? faults.join("\n") : `The imports of ${files.length} files are in order.`);
process.exitCode = faults.length > 0 ? 1 : 0;
