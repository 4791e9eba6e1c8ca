// A field that is a constant, and so may stand in several layouts.
import { posix } from "node:path";
import type { Node } from "oxc-parser";
import { property } from "../../adopt/typescript.ts";
import { sliceOf } from "../../document/range.ts";
import { namesIn } from "../../edit/markers/code/names.ts";
import { literalOf } from "../../project/modules/syntax.ts";
import { cannotPlace } from "../place/placement.ts";
import type { Code, Codes, Member } from "./code.ts";

function declarationOf(name: string, code: Code, codes: Codes): { code: Code; value: Node | undefined } {
  const imported = code.imported(name);
  const file = imported && posix.join(posix.dirname(code.file), imported.from);
  const { sources } = codes.placing.matching.draft.edition.project.modules;
  const home = file && sources.has(file) ? codes.file(file) : code;
  return { code: home, value: home.constant(imported?.name ?? name) };
}

/** Gives this layout a copy with another width, as the other layouts are not to change. False if it is no such field. */
export function resizeCopy(
  field: { code: Code; member: Member; key: string },
  old: number,
  width: string,
  codes: Codes,
): boolean {
  const { code, member, key } = field;
  const named = code.valueOf(member, true);
  if (named?.type !== "Identifier") return false;
  const { code: home, value: call } = declarationOf(named.name, code, codes);
  const [size] = call?.type === "CallExpression" ? call.arguments : [];
  // A copy of another change's marker would be an edit of that change.
  const isPortable = (name: string): boolean =>
    name !== "cid" &&
    home.imported(name)?.from === "draftwright" &&
    code.callee(home.imported(name)?.name ?? name) === name;
  if (
    !call ||
    !size ||
    literalOf(size) !== old ||
    /\{cid=/.test(sliceOf(home.text, call)) ||
    ![...namesIn(call)].every(isPortable)
  )
    cannotPlace(`The field is the constant "${named.name}", which other layouts may share. Edit ${home.file}.`);
  code.replace(
    member.node,
    property(key, home.text.slice(call.start, size.start) + width + home.text.slice(size.end, call.end)),
  );
  return true;
}
