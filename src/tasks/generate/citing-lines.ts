import { existsSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import type { Line } from "../../changes/trace/resolved.ts";
import { isCodeFormat } from "../../define/formats.ts";
import { cidTags } from "../../generate/citations.ts";
import type { Project } from "../../project/model.ts";
import { defaultFolder } from "../output/formats.ts";
import { readManifest } from "../output/manifest.ts";

/** The lines that cite a CID in the code that `build` last wrote. */
export function citingLines(project: Project, cid: string): Line[] {
  const folder = defaultFolder(project);
  const paths = [...readManifest(folder, { force: true })].flatMap(([path, { format }]) =>
    isCodeFormat(format) ? join(folder, path) : [],
  );
  return paths.filter(existsSync).flatMap((path) => {
    const file = relative(project.files.root, path).replaceAll("\\", "/");
    const lines = readFileSync(path, "utf8").split("\n");
    return lines.flatMap((text, index) => (text.includes(cidTags([cid])) ? { file, line: index + 1 } : []));
  });
}
