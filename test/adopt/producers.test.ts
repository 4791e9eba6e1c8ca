import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { compose } from "../../src/edition/compose.ts";
import { createEdition } from "../../src/edition/edition.ts";
import { openProject } from "../../src/project/load.ts";
import { diskFiles } from "../../src/project/source-files.ts";
import { writeDocx } from "../../src/write/docx/index.ts";
import { tempFolder } from "../support/folders.ts";
import { programPath, testWith } from "../support/programs.ts";
import { adoptedFile } from "./adopted.ts";

test("the 802.11ax draft comes back with its numbers, and its layouts write the bits of its examples", async () => {
  const original = compose(
    createEdition(openProject(diskFiles(fileURLToPath(new URL("../../spec/tgax", import.meta.url))))),
  );
  const result = adoptedFile((await writeDocx(original.document)).bytes);
  const rebuilt = result.draft();
  const numbers = ({ targets }) => [...targets.values()].map(({ kind, number }) => `${kind} ${number}`);
  expect([numbers(rebuilt), result.losses]).toEqual([numbers(original), []]);

  const layouts = ({ edition }) =>
    [...edition.definitions.all.values()]
      .map(({ definition }) => definition)
      .filter(({ kind, variants }) => kind === "layout" && variants.length === 1);
  const compared = new Set();
  for (const { bits, spans } of original.edition.vectors.flatMap(({ run }) => run.streams)) {
    for (const layout of layouts(original)) {
      const twin = layouts(rebuilt).find(({ title }) => title === layout.title);
      const [{ fields, width }] = layout.variants;
      for (const { start } of spans.filter(
        (span) => twin && span.layout === layout.id && span.field === fields[0].key,
      )) {
        const sent = bits.slice(start, start + width);
        const code = (field) =>
          Number.parseInt([...sent.slice(field.start, field.start + field.width)].reverse().join(""), 2);
        const input = twin.variants[0].fields.flatMap(({ key, kind, choices }, at) => {
          if (choices) return [[key, Object.keys(choices).find((name) => choices[name] === code(fields[at]))]];
          return kind === "uint" ? [[key, code(fields[at])]] : [];
        });
        expect(twin.run(Object.fromEntries(input)).output.bits).toBe(sent);
        compared.add(layout.id);
      }
    }
  }
  expect([...compared]).toEqual(expect.arrayContaining(["user-field", "mu-user-field", "he-capabilities", "lci"]));
});

const MARKDOWN = `# Frames

## Header

Its *first* bit N~1~ is in Table 1[^a], see 1.1.

[^a]: A note.

- One
    a) Inner
    b) Other

| Bit | Subfield | Number of bits | Description |
|---|---|---|---|
| B0–B2 | Kind | 3 | The kind. |
| B3 | More | 1 | Set if more follow. |

: Header format
`;
const ADOPTED = `# Frames {#frames}

## Header {#header}

Its *first* bit N:sub[1] is in :ref[header-format][^1], see :ref[header].

[^1]: A note.

- One

  a) Inner
  b) Other

::table[header-format]
`;
const fromPandoc = () =>
  execFileSync("pandoc", ["-N", "--toc", "-t", "docx+native_numbering", "-o", "-"], { input: MARKDOWN });
const withoutBlankLines = (text: string) => text.replace(/\n+/g, "\n");

testWith("pandoc")("a file from pandoc gives the Markdown that its author would write", () => {
  expect(withoutBlankLines(adoptedFile(fromPandoc()).markdown)).toBe(withoutBlankLines(ADOPTED));
});

testWith(programPath("pandoc") ? "LibreOffice" : "pandoc")("so does the same file saved by LibreOffice", () => {
  const folder = tempFolder({ "a.docx": fromPandoc() });
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
  execFileSync(
    programPath("LibreOffice"),
    [profile, "--headless", "--convert-to", "docx", "--outdir", "out", "a.docx"],
    { cwd: folder, stdio: "ignore" },
  );
  expect(withoutBlankLines(adoptedFile(readFileSync(join(folder, "out/a.docx"))).markdown)).toBe(
    withoutBlankLines(ADOPTED),
  );
});
