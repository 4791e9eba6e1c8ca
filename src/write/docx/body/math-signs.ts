// LibreOffice joins the runs of an equation and parses them as a formula in its own language.
import { child, type XmlElement, xmlElement } from "../../../ooxml/xml.ts";

const literal = (text: string): XmlElement =>
  xmlElement("m:r", [xmlElement("m:rPr", [xmlElement("m:lit")]), xmlElement("m:t", text)]);
const bare = (text: string): XmlElement => xmlElement("m:r", [xmlElement("m:t", text, { "xml:space": "preserve" })]);

const runText = (run: XmlElement): string => child(run, "m:t")?.text ?? "";
const bareText = (node: XmlElement): string => (child(node, "m:rPr") ? "" : runText(node));

function isBalanced(text: string): boolean {
  const open: string[] = [];
  for (const [sign] of text.matchAll(/[()[\]]/g)) {
    if ("([".includes(sign)) open.push(sign);
    else if (!["()", "[]"].includes(open.pop() + sign)) return false;
  }
  return open.length === 0;
}

/**
 * It loses all of an equation at a lone bracket, as in `(-1)^m` or `[0,1)`, and misreads bars and a lone operator.
 * Marked as literal, these look the same in Word.
 */
export function withLiteralSigns(siblings: readonly XmlElement[]): XmlElement[] {
  const text = siblings.map(bareText).join("");
  const lone = siblings.length === 1 && /^[-+−*∗]$/.test(text);
  const brackets = isBalanced(text) ? /(\|)/ : /([()[\]|])/;
  const signs = lone ? /(.)/ : brackets;
  return siblings.flatMap((node) => {
    const parts = bareText(node).split(signs);
    if (parts.length === 1) return [node];
    return parts.flatMap((part, index) => (part ? [index % 2 === 1 ? literal(part) : bare(part)] : []));
  });
}

const fences: Readonly<Record<string, string>> = { "⌈⌉": "ceil", "⌊⌋": "floor" };

/** For a file that only LibreOffice reads: it has no alignment marks, no upright runs and no tall `⌈` or `⌊` in Word's form. */
export function inOwnWords(node: XmlElement): XmlElement[] {
  if (bareText(node) === "&") return [literal("\u200B")];
  const upright = child(child(node, "m:rPr"), "m:sty")?.attributes["m:val"] === "p";
  if (upright && /^[A-Za-z]+$/.test(runText(node))) return [literal(runText(node))];
  const fence =
    fences[["m:begChr", "m:endChr"].map((name) => child(child(node, "m:dPr"), name)?.attributes["m:val"]).join("")];
  if (!fence) return [node];
  return [
    bare(` left l${fence} `),
    ...(child(node, "m:e")?.children.flatMap(inOwnWords) ?? []),
    bare(` right r${fence} `),
  ];
}
