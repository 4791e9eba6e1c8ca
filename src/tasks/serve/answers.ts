// What the server answers. Every file comes from the site in memory, so no request can reach one on disk.
import type { IncomingMessage } from "node:http";
import { type Finding, isError } from "../../document/findings.ts";
import { diskFiles } from "../../project/source-files.ts";
import { LIVE_SCRIPT } from "../../site/common/live.ts";
import { HOME } from "../../site/common/paths.ts";
import { clientScript } from "../../site/pages/bundles.ts";
import { errorList, livePage, messagePage, missingPage } from "../../site/pages/live.ts";
import { mediaType } from "../../write/html/media-types.ts";
import { type Build, findingsOf } from "./builds.ts";

interface Answer {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body?: Uint8Array | string;
}

const OWN_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;

const plain = (status: number, body: string): Answer => ({ status, headers: { "content-type": "text/plain" }, body });

/** A page elsewhere can have its own name lead to this machine, but cannot make the browser send ours. */
export function refusal({ headers, method }: IncomingMessage): Answer | undefined {
  if (!OWN_HOST.test(headers.host ?? "")) return plain(403, "This server answers only to localhost.\n");
  return method === "GET" || method === "HEAD" ? undefined : { status: 405, headers: { allow: "GET, HEAD" } };
}

function page(status: number, text: string, build: Build, root: string): Answer {
  const errors = build.site ? build.findings.filter(isError) : [];
  const lead = "The sources have errors. This page is from before them.";
  const banner = errors.length > 0 ? errorList(errors, diskFiles(root), lead) : undefined;
  return { status, headers: { "content-type": mediaType(HOME) }, body: livePage(text, build.id, banner) };
}

function failure(findings: readonly Finding[], build: Build, root: string): Answer {
  const errors = errorList(findings.filter(isError), diskFiles(root), "Mend these and save. The page then reloads.");
  return page(500, messagePage("The sources have errors", errors), build, root);
}

/** `path` is from the top of the site. */
export function answer(path: string, query: string, build: Build, root: string): Answer {
  const headers = { "content-type": mediaType(path) };
  if (path === LIVE_SCRIPT) return { status: 200, headers, body: clientScript("reload") };
  if (!build.site) return failure(build.findings, build, root);
  try {
    const body = build.site.read(path);
    if (body)
      return path.endsWith(".html")
        ? page(200, new TextDecoder().decode(body), build, root)
        : { status: 200, headers, body };
    const moved = build.site.movedTo(path, query);
    return moved ? { status: 302, headers: { location: `/${moved}` } } : page(404, missingPage(), build, root);
  } catch (thrown) {
    return failure(findingsOf(thrown), build, root);
  }
}
