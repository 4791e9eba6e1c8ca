// The top level of a TypeScript file: whole definitions, helpers and imports.
import type { Node, Program } from "oxc-parser";
import { errorAt, type Finding, warningAt } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import { cidCallTest, isNamed, parseProgram, positionsIn } from "../../project/modules/syntax.ts";
import { startsLine } from "../markers/code-lists.ts";
import { declarationIn, declaredNames, importsOf, usedNames } from "../markers/names.ts";
import { leadOf, lineEnd } from "../splices.ts";
import { type Addition, insertion, withAdditions } from "./additions.ts";
import { type CodeSides, callStart, markInside } from "./code.ts";
import { idOfDefinition, type Piece, piecesOf } from "./code-nodes.ts";
import { textOf } from "./sides.ts";

const PACKAGE = "draftwright";

export interface ModuleSides {
  readonly file: string;
  readonly old: string;
  readonly now: string;
  readonly cids: Cids;
  readonly lazy: boolean;
  /** Whether another file of the project mentions the name, in either version. */
  usedElsewhere(name: string): boolean;
}

/** What the file calls `cid`, or will once it imports it. */
function calleeIn(program: Program): string {
  const specifiers = importsOf(program).flatMap(({ source, importKind, specifiers }) =>
    source.value === PACKAGE && importKind !== "type" ? specifiers : [],
  );
  const named = specifiers.find((one) => one.type === "ImportSpecifier" && isNamed(one.imported, "cid"));
  const namespace = specifiers.find((one) => one.type === "ImportNamespaceSpecifier");
  if (named || namespace) return named?.local.name ?? `${namespace?.local.name}.cid`;
  return usedNames(program).has("cid") || program.body.flatMap(declaredNames).includes("cid") ? "cidSwitch" : "cid";
}

/** The call in `export const a = layout({ id: "a" })`. */
function definitionIn(statement: Node): Node | undefined {
  const node = declarationIn(statement);
  if (node === statement || node.type !== "VariableDeclaration" || node.declarations.length > 1) return undefined;
  const init = node.declarations[0]?.init;
  return init && idOfDefinition(init) ? init : undefined;
}

const statementsOf = (text: string, program: Program): Piece[] => {
  const code = program.body.filter((node) => node.type !== "ImportDeclaration");
  return piecesOf(
    text,
    code,
    (node) => declaredNames(node).join() || (node.type === "ExportDefaultDeclaration" ? "default" : undefined),
  );
};

/**
 * A new or removed definition is switched whole. One that other code uses stays in every edition, like a helper:
 * it counts only where marked code or text refers to it.
 */
export function markModule(module: ModuleSides): { additions: Addition[]; findings: Finding[] } {
  const [oldProgram, program] = [parseProgram(module.file, module.old), parseProgram(module.file, module.now)];
  const sides: CodeSides = { ...module, callee: calleeIn(program), isCall: cidCallTest(program) };
  const [before, after] = [statementsOf(module.old, oldProgram), statementsOf(module.now, program)];
  const used = new Set([...usedNames(oldProgram), ...usedNames(program)]);
  const isUsed = ({ name = "" }: Piece): boolean => used.has(name) || module.usedElsewhere(name);
  const whole = (piece: Piece, side: string): Addition[] => {
    const call = isUsed(piece) ? undefined : definitionIn(piece.node);
    return call ? [{ start: call.start, end: call.end, open: `${callStart(sides)}${side}: `, close: " })" }] : [];
  };
  const [oldByName, newByName] = [before, after].map(
    (pieces) => new Map(pieces.map((piece) => [piece.name ?? piece.signature, piece])),
  );
  const findings: Finding[] = [];
  const additions = after.flatMap((piece) => {
    const old = oldByName?.get(piece.name ?? piece.signature);
    if (!old) return whole(piece, "now");
    const isType = declarationIn(piece.node).type.startsWith("TS");
    const inside = isType ? [] : markInside(declarationIn(old.node), declarationIn(piece.node), sides);
    const message = `This edit to "${piece.name}" cannot be switched. Keep the old one, add the new one under another name, and use that.`;
    if (!inside)
      findings.push(
        errorAt(
          "cannot-record",
          message,
          { file: module.file, line: positionsIn(module.now)(piece.node.start).line },
          module.cids,
        ),
      );
    return inside ?? [];
  });
  let end = importsOf(program).at(-1)?.end;
  for (const piece of before) {
    const kept = newByName?.get(piece.name ?? piece.signature);
    if (kept) end = kept.node.end;
    if (kept || !(isUsed(piece) || definitionIn(piece.node))) continue;
    if (isUsed(piece) && definitionIn(piece.node)) {
      const message = `"${piece.name}" is back, with no marker, as the code without this change uses it. Remove it again after "bake".`;
      findings.push(warningAt("not-recorded", message, module.file, module.cids));
    }
    const text = withAdditions(module.old.slice(0, piece.node.end), whole(piece, "was")).slice(piece.node.start);
    additions.push(
      end === undefined ? insertion(0, `${text}\n\n`) : insertion(lineEnd(module.now, end), `\n\n${text}`),
    );
  }
  return { additions, findings };
}

function withImport(file: string, text: string, source: string, specifier: string, statement: string): string {
  const imports = importsOf(parseProgram(file, text));
  const own = imports.find(
    (node) =>
      node.source.value === source && node.importKind !== "type" && node.specifiers.at(-1)?.type === "ImportSpecifier",
  );
  const named = specifier ? (own?.specifiers.filter(({ type }) => type === "ImportSpecifier") ?? []) : [];
  const [next, last] = [named.find(({ local }) => local.name.toLowerCase() > specifier.toLowerCase()), named.at(-1)];
  const gap = last && startsLine(text, last.start) ? `\n${leadOf(text, last.start)}` : " ";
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
export function withNeededImports(
  file: string,
  marked: string,
  { old, now }: Pick<ModuleSides, "old" | "now">,
): string {
  const program = parseProgram(file, marked);
  const [used, declared] = [usedNames(program), new Set(program.body.flatMap(declaredNames))];
  const lacks = (name: string): boolean => used.has(name) && !declared.has(name);
  const callee = calleeIn(parseProgram(file, now));
  const cid = callee === "cid" ? callee : `cid as ${callee}`;
  let text = lacks(callee) ? withImport(file, marked, PACKAGE, cid, `import { ${cid} } from "${PACKAGE}";`) : marked;
  for (const { source, specifiers, importKind } of importsOf(parseProgram(file, old))) {
    for (const specifier of specifiers.filter(({ local }) => local.name !== callee && lacks(local.name))) {
      const typed = (importKind === "type" ? "type " : "") + textOf(old, specifier);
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
