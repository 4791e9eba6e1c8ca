import { fileURLToPath } from "node:url";
import { type FileChange, newFile } from "../edit/plan.ts";
import { ledgerSchema } from "../project/ledger/schema.ts";
import { diskFiles } from "../project/source-files.ts";

/** npm leaves `.gitignore` out of a package, so the starter's hidden files begin with `dot-`. */
function starterFiles(part: "scaffold" | "sample"): FileChange[] {
  const files = diskFiles(fileURLToPath(new URL("../../starter", import.meta.url)));
  return files
    .list(part)
    .map((path) => newFile(path.slice(part.length + 1).replace(/^dot-/, "."), files.read(path) ?? ""));
}

/** What every new project gets beside its content: settings for git, editors and CI. */
export function scaffoldFiles(): FileChange[] {
  return [...starterFiles("scaffold"), newFile("ledger.schema.json", `${JSON.stringify(ledgerSchema, null, 2)}\n`)];
}

export const sampleFiles = (): FileChange[] => starterFiles("sample");
