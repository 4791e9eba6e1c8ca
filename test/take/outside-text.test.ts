import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { ins } from "../support/word-fixture.ts";
import { builtDraft, clauseText, projectOf, takeBytes } from "./support.ts";

const TEXT = "One two three.\n\n| Value | Meaning |\n|---|---|\n| 0 | Idle |\n\n$$\nx = a + 1\n$$ {#sum}\n\nThe end.";
const SIGNED = 'w:id="900" w:author="Contributor 1" w:date="2024-05-01T10:00:00Z"';
const BODY = /^word\/document\.xml$/;

async function takeEdited(part: RegExp, edit: (xml: string) => string) {
  const root = projectOf(TEXT);
  const parts = unzipSync(await builtDraft(root));
  for (const name of Object.keys(parts).filter((one) => part.test(one)))
    parts[name] = strToU8(edit(strFromU8(parts[name])));
  const again = () => takeBytes(root, zipSync(parts), { cids: [2] });
  return { ...again(), again, root };
}

/** The first such properties were empty before a tracked change. */
const changed = (name: string) => (xml: string) =>
  xml.replace(`</w:${name}>`, `<w:${name}Change ${SIGNED}><w:${name}/></w:${name}Change></w:${name}>`);

test.each<[string, RegExp, (xml: string) => string, string]>([
  ["header", /^word\/header/, (xml) => xml.replace("</w:p>", `${ins(" Final")}</w:p>`), "page header"],
  ["footer", /^word\/footer/, (xml) => xml.replace("</w:p>", `${ins(" Final")}</w:p>`), "and footer"],
  [
    "contents list",
    BODY,
    (xml) => xml.replace(/"TOC1".*?General<\/w:t><\/w:r>/s, `$&${ins(" rules")}`),
    "contents list",
  ],
  ["table's properties", BODY, changed("tblPr"), "borders"],
  ["cell's properties", BODY, changed("tcPr"), "borders"],
  ["section's properties", BODY, changed("sectPr"), "page set-up"],
])("a tracked change in the %s is listed", async (_, part, edit, reason) => {
  const { unplaced, files } = await takeEdited(part, edit);
  expect(new Set(unplaced.map((one) => one.reason))).toEqual(new Set([expect.stringContaining(reason)]));
  expect(files).toEqual([]);
});

test("a tracked change of properties that changes nothing is no edit", async () => {
  const { unplaced } = await takeEdited(BODY, (xml) =>
    xml.replace(/<w:tcPr>(.*?)<\/w:tcPr>/s, `<w:tcPr>$1<w:tcPrChange ${SIGNED}>$&</w:tcPrChange></w:tcPr>`),
  );
  expect(unplaced).toEqual([]);
});

test("a tracked change inside an equation replaces it, under its id", async () => {
  const mark = (kind: string, text: string) => `<m:r><w:${kind} ${SIGNED}><m:t>${text}</m:t></w:${kind}></m:r>`;
  const kept = (text: string) => `<m:r><m:t>${text}</m:t></m:r>`;
  const edited = `<m:oMath>${kept("x=")}${mark("del", "a")}${mark("ins", "b")}${kept("+1")}</m:oMath>`;
  const { unplaced, root, again } = await takeEdited(BODY, (xml) => xml.replace(/<m:oMath>.*?<\/m:oMath>/s, edited));
  expect(unplaced).toEqual([]);
  expect(clauseText(root).replaceAll(" ", "")).toMatch(
    /:::del\{cid=2\}\n\$\$\nx=a\+1.*:::ins\{cid=2\}\n\$\$\nx=b\+1\n\$\$\{#sum\}/s,
  );
  expect(again().files).toEqual([]);
});

test("an untracked change of a letter in an equation is listed", async () => {
  const { unplaced } = await takeEdited(BODY, (xml) =>
    xml.replace(/<m:oMath>.*?<\/m:oMath>/s, "<m:oMath><m:r><m:t>x=b+1</m:t></m:r></m:oMath>"),
  );
  expect(unplaced).toMatchObject([{ reason: expect.stringContaining("This equation differs") }]);
});
