import { existsSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { watch } from "chokidar";
import { isIgnoredName } from "../../project/source-files.ts";
import { isWithin } from "../output/guard.ts";
import { MANIFEST_FILE } from "../output/manifest.ts";

/** Just longer than the time in which chokidar drops a second change of one file. */
const SETTLE_MILLISECONDS = 60;

interface SourceWatcher {
  /** Paths from the project folder. Those inside it are watched already. */
  add(files: readonly string[]): void;
  close(): Promise<void>;
}

/** Calls `onChange` once for each save, or for each burst of them. Output folders are left out. */
export async function watchSources(
  root: string,
  onChange: () => void,
  onError: (thrown: unknown) => void,
): Promise<SourceWatcher> {
  const watcher = watch(root, {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    ignored: (path, stats) =>
      resolve(path) !== root &&
      isWithin(root, resolve(path)) &&
      (isIgnoredName(basename(path)) || (stats?.isDirectory() === true && existsSync(join(path, MANIFEST_FILE)))),
  });
  let timer: NodeJS.Timeout | undefined;
  watcher.on("all", () => {
    clearTimeout(timer);
    timer = setTimeout(onChange, SETTLE_MILLISECONDS);
  });
  watcher.on("error", onError);
  await new Promise<void>((ready) => watcher.once("ready", ready));
  const outside = new Set<string>();
  return {
    add(files) {
      for (const path of files.map((file) => resolve(root, file))) {
        if (isWithin(root, path) || outside.has(path)) continue;
        outside.add(path);
        watcher.add(path);
      }
    },
    async close() {
      await watcher.close();
      clearTimeout(timer);
    },
  };
}
