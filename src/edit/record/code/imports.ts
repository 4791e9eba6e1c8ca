import type { Program } from "oxc-parser";
import { sliceOf } from "../../../document/range.ts";
import { isNamed, parseProgram } from "../../../project/modules/syntax.ts";
import { gapBefore } from "../../markers/code/lists.ts";
import { declaredNames, importsOf, usedNames } from "../../markers/code/names.ts";
import { lineEnd } from "../../splices.ts";
import { insertion, withAdditions } from "../additions.ts";

import type { Versions } from "../versions.ts";

const PACKAGE = "draftwright";

/** What the file calls `cid`, or will once it imports it. */
export function calleeIn(program: Program): string {
  const specifiers = importsOf(program).flatMap(({ source, importKind, specifiers }) =>
    source.value === PACKAGE && importKind !== "type" ? specifiers : [],
  );
  const named = specifiers.find((one) => one.type === "ImportSpecifier" && isNamed(one.imported, "cid"));
  const namespace = specifiers.find((one) => one.type === "ImportNamespaceSpecifier");
  if (named || namespace) return named?.local.name ?? `${namespace?.local.name}.cid`;
  return usedNames(program).has("cid") || program.body.flatMap(declaredNames).includes("cid") ? "cidSwitch" : "cid";
}

function withImport(file: string, text: string, source: string, specifier: string, statement: string): string {
  const imports = importsOf(parseProgram(file, text));
  const own = imports.find(
    (node) =>
      node.source.value === source && node.importKind !== "type" && node.specifiers.at(-1)?.type === "ImportSpecifier",
  );
  const named = specifier ? (own?.specifiers.filter(({ type }) => type === "ImportSpecifier") ?? []) : [];
  const [next, last] = [named.find(({ local }) => local.name.toLowerCase() > specifier.toLowerCase()), named.at(-1)];
  const gap = last ? gapBefore(text, last.start) : " ";
  if (last)
    return withAdditions(text, [
      next ? insertion(next.start, `${specifier},${gap}`) : insertion(last.end, `,${gap}${specifier}`),
    ]);
  const end = imports.at(-1)?.end;
  return withAdditions(text, [
    end === undefined ? insertion(0, `${statement}\n\n`) : insertion(lineEnd(text, end), `\n${statement}`),
  ]);
}

/** Imports `cid`, and whatever the old code that was put back had imported. */
export function withNeededImports({ file, old, now }: Versions, marked: string): string {
  const program = parseProgram(file, marked);
  const [used, declared] = [usedNames(program), new Set(program.body.flatMap(declaredNames))];
  const lacks = (name: string): boolean => used.has(name) && !declared.has(name);
  const callee = calleeIn(parseProgram(file, now));
  const cid = callee === "cid" ? callee : `cid as ${callee}`;
  let text = lacks(callee) ? withImport(file, marked, PACKAGE, cid, `import { ${cid} } from "${PACKAGE}";`) : marked;
  for (const { source, specifiers, importKind } of importsOf(parseProgram(file, old))) {
    for (const specifier of specifiers.filter(({ local }) => local.name !== callee && lacks(local.name))) {
      const typed = (importKind === "type" ? "type " : "") + sliceOf(old, specifier);
      const isNamedImport = specifier.type === "ImportSpecifier";
      text = withImport(
        file,
        text,
        source.value,
        isNamedImport ? typed : "",
        `import ${isNamedImport ? `{ ${typed} }` : typed} from ${source.raw};`,
      );
    }
  }
  return text;
}
