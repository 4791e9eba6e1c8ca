import type { Node } from "oxc-parser";
import type { ChangeNames } from "../../../document/changes.ts";
import type { Cids } from "../../../document/nodes.ts";
import { parseProgram, positionsIn } from "../../../project/modules/syntax.ts";
import { declarationIn, declaredNames } from "../../markers/code/names.ts";
import { settled } from "../../markers/settle.ts";
import type { Doubt } from "../../proof.ts";
import { codeSignature } from "./nodes.ts";

/** Markers may leave other spaces and escapes in a string. What strings say is proved by running the file. */
const logicOf = (statement: Node): string => codeSignature(declarationIn(statement)).replace(/\\+n?|\s/g, "");

/** An encoder may differ where no example shows it, so the code itself must be the same, statement by statement. */
export function codeDoubts(
  file: string,
  wanted: string,
  marked: string,
  state: (cids: Cids) => boolean | undefined,
  names: ChangeNames | undefined,
): Doubt[] {
  const [plain = "", both = ""] = [wanted, marked].map((text) => settled(file, text, ({ cids }) => state(cids), names));
  const { body } = parseProgram(file, both);
  const [found, declared] = [new Set(body.map(logicOf)), new Set(body.flatMap(declaredNames))];
  return parseProgram(file, plain).body.flatMap((statement) => {
    const [name] = declaredNames(statement);
    const isCode = name !== undefined && declared.has(name) && !/^(Import|TS)/.test(declarationIn(statement).type);
    if (!isCode || found.has(logicOf(statement))) return [];
    return {
      cause: `the code of "${name}" would not be the same`,
      at: { file, line: positionsIn(plain)(statement.start).line },
    };
  });
}
