import type { Node, Program } from "oxc-parser";
import { citeChange } from "../../../document/changes.ts";
import { errorAt, type Finding, warningAt } from "../../../document/findings.ts";
import { cidCallTest, parseProgram, positionsIn } from "../../../project/modules/syntax.ts";
import { declarationIn, declaredNames, importsOf, usedNames } from "../../markers/code/names.ts";
import { lineEnd } from "../../splices.ts";
import { type Addition, insertion, withAdditions } from "../additions.ts";
import type { Change, Versions } from "../versions.ts";
import { markInside } from "./expressions.ts";
import { calleeIn } from "./imports.ts";
import { idOfDefinition, type Piece, piecesOf } from "./nodes.ts";
import { type CodeSides, callStart } from "./sides.ts";

export interface ModuleSides extends Versions, Change {
  readonly lazy: boolean;
  /** Whether another file of the project mentions the name, in either version. */
  usedElsewhere(name: string): boolean;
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
  const sides: CodeSides = {
    ...module,
    cids: citeChange(module.cids, module.names),
    callee: calleeIn(program),
    isCall: cidCallTest(program),
  };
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
