// What `serve` adds to a site: the script that reloads a page, and the errors of the last build.
import type { Finding } from "../../document/findings.ts";
import type { SourceFiles } from "../../project/source-files.ts";
import { type Content, Html, html } from "../../write/html/escape.ts";
import { htmlPage } from "../../write/html/page.ts";
import { LIVE_SCRIPT } from "../common/live.ts";
import { siteStyles } from "./files.ts";
import { findingsNotice } from "./findings.ts";
import { sourceExcerpt } from "./source-lines.ts";

const MOST_EXCERPTS = 20;

export function errorList(errors: readonly Finding[], files: SourceFiles, lead: string): Html {
  const withLines = new Set(errors.filter(({ line }) => line > 0).slice(0, MOST_EXCERPTS));
  const excerpt = (found: Finding): Content => withLines.has(found) && sourceExcerpt(files, found.file, [found]);
  return html`${findingsNotice(lead, errors, excerpt)}`;
}

/** For when there is no page of the site to show. */
export function messagePage(title: string, message: Content): string {
  const body = html`<body><main class="column message"><h1>${title}</h1>${message}</main></body>`;
  return htmlPage(title, html`<style>${new Html(siteStyles())}</style>`, body);
}

export function missingPage(): string {
  return messagePage("No such page", html`<p>The site has no such page. <a href="/">Go to the contents.</a></p>`);
}

export function livePage(page: string, build: string, errors: Html | undefined): string {
  const banner = errors && html`<aside class="build-errors" aria-label="Errors" tabindex="0">${errors}</aside>`;
  const added = html`${banner}<script src="/${LIVE_SCRIPT}" data-build="${build}"></script>`;
  const end = page.lastIndexOf("</body>");
  return page.slice(0, end) + added.markup + page.slice(end);
}
