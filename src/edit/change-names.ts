// The config's `changes`, which name the changes that have several CIDs.
import { isDeepStrictEqual } from "node:util";
import type { Node, ObjectExpression } from "oxc-parser";
import { type ChangeNames, changeKey, namedCids } from "../document/changes.ts";
import type { Cids } from "../document/nodes.ts";
import { readConfig } from "../project/config.ts";
import { CONFIG_FILE } from "../project/find.ts";
import type { Project } from "../project/model.ts";
import { childrenOf, keyOf, literalOf, objectOf, parseProgram, propertyOf } from "../project/modules/syntax.ts";
import { SourceReader } from "../project/reader.ts";
import { gapBefore, insertBefore, itemsOf, removeItems } from "./markers/code/lists.ts";
import { cidLiterals } from "./markers/model.ts";
import { type FileChange, plannedFiles } from "./plan.ts";
import { applySplices, type Splice } from "./splices.ts";
import { rewriteText } from "./text.ts";

function configIn(node: Node): ObjectExpression | undefined {
  const object = objectOf(node);
  return propertyOf(object, "drafts") ? object : childrenOf(node).map(configIn).find(Boolean);
}

const cidsOf = (name: string, names: ChangeNames): Cids => namedCids(`@${name}`, names);

/** Those that a config writes out. It need not run, so it may be one of the past. */
export function changeNamesIn(text: string): ChangeNames {
  const changes = objectOf(propertyOf(configIn(parseProgram(CONFIG_FILE, text)), "changes"));
  return Object.fromEntries(
    (changes?.properties ?? []).flatMap((entry) => {
      const [name, cids] = [keyOf(entry), entry.type === "Property" ? itemsOf(entry.value) : undefined];
      return name && cids ? [[name, cids.map((cid) => String(literalOf(cid)))]] : [];
    }),
  );
}

const entryText = (name: string, names: ChangeNames): string =>
  `${/^\w+$/.test(name) ? name : JSON.stringify(name)}: [${cidLiterals(cidsOf(name, names))}]`;

/** Entries stand in the order of their names, one to a line, so that two branches seldom add theirs at one place. */
export function withChangeNames(text: string, names: ChangeNames): string {
  const config = configIn(parseProgram(CONFIG_FILE, text));
  const [option, drafts] = ["changes", "drafts"].map((key) => config?.properties.find((entry) => keyOf(entry) === key));
  if (!config || !drafts) return text;
  const [written, changes] = [changeNamesIn(text), objectOf(propertyOf(config, "changes"))];
  const added = Object.keys(names).filter((name) => !Object.hasOwn(written, name));
  const kept = changes?.properties.filter((entry) => Object.hasOwn(names, keyOf(entry) ?? "")) ?? [];
  const last = kept.at(-1);
  if (!changes || !last) {
    const line = gapBefore(text, drafts.start);
    const entries = added.map((name) => entryText(name, names));
    const object =
      line !== " " ? `{${entries.map((entry) => `${line}  ${entry},`).join("")}${line}}` : `{ ${entries.join(", ")} }`;
    const cuts = removeItems(text, config, config.properties, (entry) => entry === option);
    return applySplices(text, added.length > 0 ? [...cuts, insertBefore(text, drafts, [`changes: ${object}`])] : cuts);
  }
  const rewritten = kept.flatMap((entry) => {
    const name = keyOf(entry) ?? "";
    const isSame = changeKey(cidsOf(name, written)) === changeKey(cidsOf(name, names));
    return isSame ? [] : { start: entry.start, end: entry.end, text: entryText(name, names) };
  });
  const inserted = added.map((name): Splice => {
    const next = kept.find((entry) => (keyOf(entry) ?? "") > name);
    const gap = gapBefore(text, last.start);
    return next
      ? insertBefore(text, next, [entryText(name, names)])
      : { start: last.end, end: last.end, text: `,${gap}${entryText(name, names)}` };
  });
  const cuts = removeItems(text, changes, changes.properties, (entry) => !kept.includes(entry));
  return applySplices(text, [...rewritten, ...inserted, ...cuts]);
}

/** Undefined if the config computes its names, so that they cannot be changed. */
export function planChangeNames({ files, config }: Project, names: ChangeNames): FileChange | undefined {
  const change = rewriteText(files, CONFIG_FILE, (text) => withChangeNames(text, names));
  const read = readConfig(new SourceReader(plannedFiles(files, [change])));
  const keysOf = (all: ChangeNames = {}): object =>
    Object.fromEntries(Object.keys(all).map((name) => [name, changeKey(cidsOf(name, all))]));
  return isDeepStrictEqual({ ...read, changes: keysOf(read.changes) }, { ...config, changes: keysOf(names) })
    ? change
    : undefined;
}
