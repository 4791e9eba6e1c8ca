import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { resolve } from "node:path";
import type { Finding } from "../document/findings.ts";
import type { EditionOptions } from "../edition/model.ts";
import { LIVE_EVENTS } from "../site/common/live.ts";
import { HOME } from "../site/common/paths.ts";
import type { Progress } from "../support/progress.ts";
import { answer, refusal } from "./serve/answers.ts";
import { type Build, findingsOf, firstBuild, nextBuild } from "./serve/builds.ts";
import { listen } from "./serve/listen.ts";
import { watchSources } from "./serve/watch.ts";

export interface ServeOptions extends EditionOptions {
  /** The project folder. */
  readonly project: string;
  /** 0 takes any that is free. */
  readonly port?: number;
  /** Called after each build, the first too. */
  readonly onBuild?: (findings: readonly Finding[]) => void;
  readonly progress?: Progress;
}

export interface Serving {
  readonly url: string;
  close(): Promise<void>;
}

/** The second keeps a page elsewhere from loading the site's data as a script. */
const HEADERS = {
  "cache-control": "no-store",
  "cross-origin-resource-policy": "same-origin",
  "x-content-type-options": "nosniff",
};

/** Serves the review site on this machine alone, and builds it anew on every save. It writes no output files. */
export async function serve({ project, port, onBuild, progress, ...edition }: ServeOptions): Promise<Serving> {
  const root = resolve(project);
  const listeners = new Set<ServerResponse>();
  let build: Build | undefined;

  const announce = (listener: ServerResponse, { id }: Build): unknown => listener.write(`retry: 500\ndata: ${id}\n\n`);

  function publish(next: Build): Build {
    build = next;
    watcher.add(next.inputs);
    for (const listener of listeners) announce(listener, next);
    onBuild?.(next.findings);
    return next;
  }

  const rebuild = (): Build => publish(nextBuild(root, edition, build, progress));

  function respond(request: IncomingMessage, response: ServerResponse): void {
    const path = request.url?.replace(/^\/|\?.*/g, "") || HOME;
    const query = /\?[!-~]*$/.exec(request.url ?? "")?.[0] ?? "";
    const [refused, current] = [refusal(request), build ?? rebuild()];
    if (path === LIVE_EVENTS && !refused) {
      listeners.add(response.on("close", () => listeners.delete(response)));
      announce(response.writeHead(200, { ...HEADERS, "content-type": "text/event-stream" }), current);
      return;
    }
    const { status, headers, body } = refused ?? answer(path, query, current, root);
    response.writeHead(status, { ...HEADERS, ...headers }).end(body);
  }

  // The watch begins before the first build, so that no save falls between the two.
  const watcher = await watchSources(root, rebuild, (thrown) => onBuild?.(findingsOf(thrown)));
  const server = createServer(respond);
  const close = async (): Promise<void> => {
    server.close();
    server.closeAllConnections();
    await watcher.close();
  };
  try {
    const url = await listen(server, port);
    publish(firstBuild(root, edition, progress));
    return { url, close };
  } catch (thrown) {
    await close();
    throw thrown;
  }
}
