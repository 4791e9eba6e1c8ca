import { Html, html } from "../../../write/html/escape.ts";
import { htmlPage } from "../../../write/html/page.ts";
import { OWN_BALLOT } from "../../common/paths.ts";
import { clientScript } from "../bundles.ts";
import { sitePage } from "../frame.ts";
import { PageLinks } from "../links.ts";
import type { Website } from "../model.ts";

export function ownBallotPage(website: Website): string {
  const main = html`
    <div class="column" data-part="own-ballot">
      <h1>My ballot</h1>
      <noscript><p>Writing a ballot needs JavaScript.</p></noscript>
      <p>
        To comment, select words in the draft and press Comment. Your comments stay in this browser, and nobody else sees them${" "}
        until you download the ballot and send it to the editor.
      </p>
      <form class="filters needs-script">
        <label class="wide">Your name<input name="name" autocomplete="name"></label>
        <button type="submit">Download the ballot</button>
      </form>
      <p role="status"></p>
      <ol class="found"></ol>
    </div>`;
  return sitePage(new PageLinks(website, OWN_BALLOT), { title: "My ballot", section: "My ballot" }, main);
}

export function storagePage(): string {
  return htmlPage(
    "Storage",
    html``,
    html`<body><script>${new Html(clientScript("voting/storage-frame"))}</script></body>`,
  );
}
