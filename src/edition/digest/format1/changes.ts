// The two sides of a change in format 1.
import type { Node } from "oxc-parser";
import { switchSource } from "../../../document/switch-source.ts";
import type { SourceNode } from "../../../document/walk-source.ts";
import type { IsOn } from "../../../project/modules/evaluation.ts";
import { STAND_IN } from "../../../project/modules/strings.ts";
import { childrenOf, keyOf } from "../../../project/modules/syntax.ts";
import { type Code, isText, sideOf, switchOf, termsOf } from "../code/switches.ts";
import type { Change, Reading } from "../model.ts";
import type { ParsedSources } from "../parsed-sources.ts";
import { blocksContent, lineContent } from "./text.ts";

function ownWord(node: Node): string[] {
  if (node.type === "Literal") return [String(node.value)];
  if ("operator" in node) return [node.operator];
  return node.type === "Identifier" ? [node.name] : [];
}

/** Names, values and operators. */
function wordsOf(node: Node | undefined, code: Code, isOn: IsOn, sources: ParsedSources): string[] {
  if (!node || /^TSType(Annotation|Parameter|Reference)/.test(node.type)) return [];
  const change = switchOf(node, code);
  if (change) return wordsOf(sideOf(change, isOn), code, isOn, sources);
  if (node.type === "Property" && !node.computed) {
    const value = switchOf(node.value, code);
    return value && !sideOf(value, isOn) ? [] : [keyOf(node) ?? "", ...wordsOf(node.value, code, isOn, sources)];
  }
  const terms = termsOf(node, code, isOn);
  if (terms.some(isText)) {
    const text = terms.map((term) => (isText(term) ? term : STAND_IN)).join("");
    const inner = terms.flatMap((term) => (isText(term) ? [] : wordsOf(term, code, isOn, sources)));
    return [blocksContent(sources.blocks(text), { state: isOn }), ...inner];
  }
  return [...ownWord(node), ...childrenOf(node).flatMap((child) => wordsOf(child, code, isOn, sources))];
}

function markedContent(node: SourceNode, reading: Reading): string {
  if (node.type === "change") return lineContent(switchSource(node.children, reading.state), reading);
  if (node.type === "tableRow")
    return switchSource(node.children, reading.state)
      .map((cell) => blocksContent(cell.children, reading))
      .join("\0");
  return node.type === "blockChange" || node.type === "listItem" ? blocksContent(node.children, reading) : "";
}

export function changeContent(change: Change, isOn: IsOn, sources: ParsedSources): string | undefined {
  if (!("marker" in change))
    return JSON.stringify([change.was, change.now].map((side) => wordsOf(side, change.scope.module, isOn, sources)));
  const { marker, node, isInBitFigure, picture } = change;
  return isInBitFigure ? undefined : marker.kind + markedContent(node, { state: isOn, picture });
}
