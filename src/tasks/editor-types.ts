import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { makeStateFolder, STATE_FOLDER } from "../project/state-folder.ts";

/**
 * Lets an editor find the types of the running tool, for a project whose tsconfig.json asks for that. The links hold
 * paths of this machine, so they stay out of git and each clone gets its own.
 */
export function linkEditorTypes(root: string): void {
  const tsconfig = join(root, "tsconfig.json");
  if (!existsSync(tsconfig) || !readFileSync(tsconfig, "utf8").includes(`${STATE_FOLDER}/types`)) return;
  const modules = {
    draftwright: fileURLToPath(new URL("../index.js", import.meta.url)),
    zod: createRequire(import.meta.url)
      .resolve("zod")
      .replace(/\.cjs$/, ".js"),
  };
  try {
    const folder = makeStateFolder(root, "types");
    for (const [name, path] of Object.entries(modules)) {
      writeFileSync(join(folder, `${name}.d.ts`), `export * from ${JSON.stringify(path.replaceAll("\\", "/"))};\n`);
    }
  } catch {
    // A read-only project builds all the same.
  }
}
