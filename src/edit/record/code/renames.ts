// A variable that only has another name is the same one: the old code is read as if it had always had that name.

import type { Node, Program } from "oxc-parser";
import { childrenOf, literalOf, parseProgram } from "../../../project/modules/syntax.ts";
import { MARKDOWN_FILE } from "../../../project/source-files.ts";
import { declarationIn, declaredNames, isLabelIn, namesIn } from "../../markers/code/names.ts";
import { applySplices, type Splice } from "../../splices.ts";
import type { Versions } from "../versions.ts";
import { codeSignature, idOfDefinition } from "./nodes.ts";

type Renames = ReadonlyMap<string, string>;

/** What a variable or function is known by, besides its name: the id of its definition, or else its code. */
function identityOf(statement: Node): string | undefined {
  const node = declarationIn(statement);
  if (node.type === "FunctionDeclaration") return node.body ? codeSignature(node.body) : undefined;
  const [only, other] = node.type === "VariableDeclaration" ? node.declarations : [];
  if (!only?.init || other || only.id.type !== "Identifier") return undefined;
  const id = literalOf(idOfDefinition(only.init));
  return id === undefined ? codeSignature(only.init) : `#${id}`;
}

/** By identity, the names that `program` declares and `other` does not mention. */
function ownNames(program: Program, other: Program): Map<string, string> {
  const taken = namesIn(other);
  return new Map(
    program.body.flatMap((statement) => {
      const [name] = declaredNames(statement);
      const identity = name !== undefined && !taken.has(name) && identityOf(statement);
      return identity ? [[identity, name]] : [];
    }),
  );
}

function renamesIn({ file, old, now }: Versions): [string, string][] {
  const [before, after] = [parseProgram(file, old), parseProgram(file, now)];
  const added = ownNames(after, before);
  return [...ownNames(before, after)].flatMap(([identity, name]) => {
    const next = added.get(identity);
    return next === undefined ? [] : [[name, next]];
  });
}

function renameSplices(node: Node, renames: Renames): Splice[] {
  const name = node.type === "Identifier" && node.name;
  const next = name && renames.get(name);
  if (next) return [{ start: node.start, end: node.start + name.length, text: next }];
  const splices = childrenOf(node).flatMap((child) => (isLabelIn(node, child) ? [] : renameSplices(child, renames)));
  const [first] = splices;
  if (node.type !== "Property" || !node.shorthand || node.key.type !== "Identifier" || first?.start !== node.start)
    return splices;
  return [{ ...first, text: `${node.key.name}: ${first.text}` }, ...splices.slice(1)];
}

/** A file follows a rename if it has lost the old name and gained the new one. */
function renamed({ file, old, now }: Versions, all: readonly [string, string][]): string {
  const program = parseProgram(file, old);
  const [before, after] = [namesIn(program), namesIn(parseProgram(file, now))];
  const own = all.filter(([name, next]) => !after.has(name) && after.has(next) && !before.has(next));
  return applySplices(old, renameSplices(program, new Map(own)));
}

export function withRenames(all: readonly Versions[]): readonly Versions[] {
  const isCode = ({ file }: Versions): boolean => !MARKDOWN_FILE.test(file);
  const renames = all.filter(isCode).flatMap(renamesIn);
  if (renames.length === 0) return all;
  return all.map((versions) => (isCode(versions) ? { ...versions, old: renamed(versions, renames) } : versions));
}
