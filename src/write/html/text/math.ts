import { messageOf } from "../../../document/findings.ts";
import { lazyLibrary } from "../../../document/lazy.ts";
import { Html, html } from "../escape.ts";

const temml = lazyLibrary<typeof import("temml").default>("temml");

/** LaTeX that cannot be typeset shows as it was written, marked as a fault. */
export function mathMl(latex: string, displayMode: boolean): Html {
  try {
    return new Html(temml().renderToString(latex, { displayMode, throwOnError: true }));
  } catch (thrown) {
    return html`<code class="bad-math" title="${messageOf(thrown).trim()}">${latex}</code>`;
  }
}
