import { type Finding, placeText } from "../../document/findings.ts";
import { type Content, html } from "../../write/html/escape.ts";

/** `excerpt` gives what stands under a finding, such as its source line. */
export function findingsNotice(
  lead: string,
  findings: readonly Finding[],
  excerpt: (found: Finding) => Content = () => undefined,
): Content {
  const items = findings.map(
    (found) => html`<li>${found.file && html`<code>${placeText(found)}</code> `}${found.message}${excerpt(found)}</li>`,
  );
  return findings.length > 0 && html`<div class="notice"><p><b>${lead}</b></p><ul>${items}</ul></div>`;
}
