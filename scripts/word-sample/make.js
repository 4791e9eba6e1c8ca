// Writes the sample that docs/word-check.md goes through: a redline with every construct. Run `npm run prepare` first.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { redline } from "../../dist/tools.js";
import { assets } from "./assets.js";

const [target = "docs/word-sample.docx"] = process.argv.slice(2);
const project = mkdtempSync(join(tmpdir(), "word-sample-"));
try {
  cpSync(new URL("project", import.meta.url), project, { recursive: true });
  mkdirSync(join(project, "assets"));
  for (const [name, content] of Object.entries(assets)) writeFileSync(join(project, "assets", name), content);
  const out = join(project, "sample.docx");
  const { findings } = await redline({ project, out, from: "D1.0" });
  for (const { file, line, message } of findings) console.error(`${file}:${line}: ${message}`);
  writeFileSync(target, readFileSync(out));
  process.exitCode = findings.length > 0 ? 1 : 0;
} finally {
  rmSync(project, { recursive: true, force: true });
}
