import { prepareTrace } from "../changes/trace/changed-parts.ts";
import type { Draft } from "../edition/model.ts";
import type { Progress } from "../support/progress.ts";
import { siteFiles } from "./pages/files.ts";

/** The review site, by the paths inside its folder. */
export function writeSite(draft: Draft, { progress }: { progress?: Progress } = {}): Map<string, Uint8Array> {
  const { pages, pictures, read } = siteFiles(draft);
  prepareTrace(draft.edition);
  const files = new Map<string, Uint8Array>();
  const write = (path: string): void => {
    const bytes = read(path);
    if (bytes) files.set(path, bytes);
  };
  for (const path of pages.keys()) {
    progress?.("Writing the site", files.size, pages.size);
    write(path);
  }
  for (const path of pictures()) write(path);
  return files;
}
