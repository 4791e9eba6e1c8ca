// The part of the house style that says how the Word file looks.
import type { HouseStyle } from "../../define/house-style.ts";
import type { WordBlock, WordParagraph } from "../../office/docx/model.ts";
import { paragraphsOf } from "../../office/docx/text.ts";
import { child } from "../../ooxml/xml.ts";
import { isTypewriter } from "../convert/code.ts";
import { CHECK_BOX } from "../convert/lists.ts";
import { commonest, isSpace, labelledRuns, lineText } from "../line.ts";
import type { Entry } from "../outline/model.ts";
import type { Pages } from "./pages.ts";

type Found<Part extends keyof HouseStyle> = { [Key in keyof HouseStyle[Part]]?: HouseStyle[Part][Key] | undefined };

const BULLET = /^\s*([•·▪●◦○■—–-])\s/;
const COUNTED = /^\s*(\(?)(?:(\d{1,3})|[a-z])([.)])\s/;

/** For the styles that the template lacks. A theme's font has no name of its own. */
function fontsOf(paragraphs: readonly WordParagraph[]): Found<"fonts"> {
  const firstWords = (some: readonly WordParagraph[]): WordParagraph["runs"] =>
    some.flatMap(({ runs }) => runs.find((run) => run.type === "text" && !isSpace(run)) ?? []);
  const font = (runs: WordParagraph["runs"]): string | undefined =>
    commonest(runs.map(({ format }) => format.font))?.replace(/^m(ajor|inor).*/, "Calibri");
  const body = firstWords(paragraphs.filter(({ outline }) => !outline));
  return {
    body: font(body),
    heading: font(firstWords(paragraphs.filter(({ outline }) => outline))),
    code: font(body.filter(isTypewriter)),
    points: commonest(body.map(({ format }) => format.points)),
  };
}

function listsOf(paragraphs: readonly WordParagraph[]): Found<"lists"> {
  const items = paragraphs
    .filter(({ outline, number }) => !outline && !CHECK_BOX.test(number?.label ?? ""))
    .map((paragraph) => ({ paragraph, start: lineText(labelledRuns(paragraph).slice(0, 4)).slice(0, 8) }));
  const bulletAt = (level: number): string | undefined =>
    commonest(
      items.flatMap(({ paragraph: { number }, start }) =>
        (number?.level ?? 0) === level
          ? ((number?.format === "bullet" ? number.label : BULLET.exec(start)?.[1]) ?? [])
          : [],
      ),
    );
  const labels = items.map(({ start }) => COUNTED.exec(start)).filter((found) => found !== null);
  const label = (isNumber: boolean): string | undefined =>
    commonest(
      labels.flatMap(([, open, digits, close]) => ((digits !== undefined) === isNumber ? `${open}{n}${close}` : [])),
    );
  const bullets = [0, 1, 2].map(bulletAt).filter((bullet) => bullet && !/[\ue000-\uf8ff\s]/.test(bullet));
  return { bullets: bullets.join(" "), number: label(true), letter: label(false) };
}

function captionPlace(entries: readonly Entry[], kind: Entry["kind"]): "above" | "below" | undefined {
  return commonest(
    entries.flatMap(({ source, content, ...entry }) =>
      entry.kind === kind ? (source[0] === content[0] ? "below" : "above") : [],
    ),
  );
}

export function houseLook(
  text: readonly WordBlock[],
  entries: readonly Entry[],
  { usual }: Pages,
): { [Part in "fonts" | "lists" | "captions" | "page"]: Found<Part> } {
  const width = Number(child(usual, "w:pgSz")?.attributes["w:w"]);
  return {
    fonts: fontsOf(text.filter((block) => block.type === "paragraph")),
    lists: listsOf([...paragraphsOf(text)]),
    captions: { table: captionPlace(entries, "table"), figure: captionPlace(entries, "figure") },
    page: {
      size: Math.abs(width - 11906) < 50 ? "a4" : undefined,
      lineNumbers: child(usual, "w:lnNumType") !== undefined,
    },
  };
}
