// Accepting or rejecting tracked changes in XML that is kept as it is: a cover page, a header, a text box.
import { rewriteTree } from "../../ooxml/tree.ts";
import { child, type XmlElement } from "../../ooxml/xml.ts";
import { revisionOf, survives } from "./revisions.ts";

type Choice = "accept" | "reject";

/** These point into other parts, which do not travel with the XML. */
const LEFT_OUT =
  /^w:(comment(Range|Reference)|move(From|To)Range|customXml\w+Range|(foot|end)noteReference|proofErr|perm)/;
const SHOWN_AS: Readonly<Record<string, string>> = { "w:delText": "w:t", "w:delInstrText": "w:instrText" };
/** What a record of the former properties leaves out. */
const UNTRACKED = /^w:(rPr|sectPr|(head|foot)erReference)$/;

const goes = (properties: XmlElement | undefined, choice: Choice): boolean =>
  properties?.children.some((mark) => !survives(revisionOf(mark), choice)) ?? false;

/** Without the rows that go, and with each paragraph whose mark goes joined to the next. */
function settleBlocks(parent: XmlElement, choice: Choice): XmlElement {
  const children: XmlElement[] = [];
  let carried: XmlElement[] = [];
  for (const [index, element] of parent.children.entries()) {
    if (goes(child(element, "w:trPr"), choice)) continue;
    const settled = settleBlocks(element, choice);
    if (element.name === "w:tbl" && !child(settled, "w:tr") && child(element, "w:tr")) continue;
    if (element.name !== "w:p") {
      children.push(settled);
      continue;
    }
    const properties = settled.children.filter(({ name }) => name === "w:pPr");
    carried = [...carried, ...settled.children.filter(({ name }) => name !== "w:pPr")];
    const next = parent.children.slice(index + 1).find(({ name }) => name === "w:p" || name === "w:tbl");
    if (goes(child(properties[0], "w:rPr"), choice) && next?.name === "w:p") continue;
    children.push({ ...settled, children: [...properties, ...carried] });
    carried = [];
  }
  return { ...parent, children };
}

function settleProperties(element: XmlElement, choice: Choice): XmlElement {
  const change = child(element, `${element.name}Change`);
  if (!change) return element;
  const current = element.children.filter((each) => each !== change);
  const former = choice === "reject" ? change.children[0]?.children : undefined;
  if (!former) return { ...element, children: current };
  const untracked = current.filter(({ name }) => UNTRACKED.test(name));
  return { ...element, children: element.name === "w:sectPr" ? [...untracked, ...former] : [...former, ...untracked] };
}

export function settled(root: XmlElement, choice: Choice): XmlElement {
  return rewriteTree(settleBlocks(root, choice), (element) => {
    const revision = revisionOf(element);
    if (revision) return survives(revision, choice) ? element.children : [];
    if (LEFT_OUT.test(element.name)) return [];
    return settleProperties({ ...element, name: SHOWN_AS[element.name] ?? element.name }, choice);
  });
}
