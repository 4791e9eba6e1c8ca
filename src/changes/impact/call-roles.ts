// What a `cid()` call stands for, judged from the syntax around it.
import type { Node } from "oxc-parser";
import type { ModuleSource } from "../../project/modules/modules.ts";
import { childrenOf, cidCallTest, isNamed, keyOf, parseProgram, positionsIn } from "../../project/modules/syntax.ts";
import type { Site } from "../../project/site.ts";
import { memoize } from "../../support/memoize.ts";

/** `wording` is only printed, `data` is a plain value where it stands, and `code` is in a function or holds one. */
type Role = "wording" | "data" | "code";

const WORDING_KEYS = ["text", "title", "figureTitle", "notes", "describe", "ifSet", "ifClear"];
/** Wording among the options of a field. In a row of a table they may be what an encoder looks up. */
const WORDING_OPTIONS = ["name", "unit"];

const isFunction = (node: Node): boolean => /Function/.test(node.type) && !node.type.startsWith("TS");
const holdsFunction = (node: Node): boolean => isFunction(node) || childrenOf(node).some(holdsFunction);

function roleOf(node: Node, parent: Node, grandparent: Node | undefined, outer: Role): Role {
  const isSentence = parent.type === "CallExpression" && isNamed(parent.callee, "rule") && parent.arguments[1] === node;
  if (isSentence) return "wording";
  if (node.type === "Property") {
    const key = keyOf(node) ?? "";
    const isOption = grandparent?.type === "CallExpression" && grandparent.callee.type === "Identifier";
    if (WORDING_KEYS.includes(key) || (isOption && WORDING_OPTIONS.includes(key))) return "wording";
    // A field may be called `text`: what stands in its own options is no wording.
    if (outer === "wording" && key !== "was" && key !== "now") return "code";
  }
  return isFunction(node) ? "code" : outer;
}

/** By `line:column`. */
function findRoles({ file, text }: ModuleSource): Map<string, Role> {
  const program = parseProgram(file, text);
  const [isCidCall, position] = [cidCallTest(program), positionsIn(text)];
  const roles = new Map<string, Role>();
  const visit = (node: Node, role: Role, parent?: Node): void => {
    for (const child of childrenOf(node)) visit(child, roleOf(child, node, parent, role), node);
    if (!isCidCall(node)) return;
    const { line, column } = position(node.start);
    roles.set(`${line}:${column}`, holdsFunction(node) ? "code" : role);
  };
  visit(program, "data");
  return roles;
}

/** Parses each file once. */
export class CallRoles {
  readonly #byFile = new Map<string, Map<string, Role>>();

  of({ line, column }: Site, source: ModuleSource): Role | undefined {
    return memoize(this.#byFile, source.file, () => findRoles(source)).get(`${line}:${column}`);
  }
}
