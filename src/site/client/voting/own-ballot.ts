// The list of a voter's comments, and the form that `comments import` reads.

import { QUOTE_HEADING } from "../../../ballot/comments/own-layout.ts";
import { writeCsv } from "../../../office/sheets/csv-write.ts";
import { counted } from "../../../support/counted.ts";
import { fileName, fragment, type Html, html } from "../../../write/html/escape.ts";
import { HOME } from "../../common/paths.ts";
import { element, fill, nearest, root } from "../page.ts";
import { editComment } from "./editor.ts";
import { keepName, NOT_KEPT, type OwnBallot, type OwnComment, readBallot } from "./store.ts";

const COLUMNS: Readonly<Record<string, (comment: OwnComment, name: string) => string>> = {
  Name: (_, name) => name,
  Draft: ({ draft }) => draft,
  // A row with only a proposed change would be no comment.
  Comment: ({ comment, proposed }) => (comment.trim() ? comment : proposed),
  Category: ({ category }) => category,
  "Page Number": ({ page }) => page,
  Subclause: ({ clause }) => clause,
  "Line Number": ({ line }) => line,
  "Proposed Change": ({ proposed }) => proposed,
  "Must Be Satisfied": ({ mustSatisfy }) => mustSatisfy || "No",
  [QUOTE_HEADING]: ({ quote }) => quote,
};

const { draft = "" } = document.body.dataset;

/** Comments on other drafts belong to other ballots. */
const onThisDraft = ({ comments }: OwnBallot): OwnComment[] => comments.filter((comment) => comment.draft === draft);

function download(ballot: OwnBallot): void {
  const rows = onThisDraft(ballot).map((comment) => Object.values(COLUMNS).map((cell) => cell(comment, ballot.name)));
  const href = URL.createObjectURL(new Blob([writeCsv([Object.keys(COLUMNS), ...rows])], { type: "text/csv" }));
  const name = fileName(`ballot ${draft} ${ballot.name}`).replace(/_.*/, "");
  Object.assign(document.createElement("a"), { href, download: `${name}.csv` }).click();
}

function item(own: OwnComment): Html {
  const cited = [own.clause, own.page && `page ${own.page}`, own.line && `line ${own.line}`].filter(Boolean).join(", ");
  return html`
    <li>
      <a href="${root + HOME + fragment(own.anchor)}">${cited || "In the draft"}</a>${" "}
      <small>${own.category}${own.draft !== draft && `, on ${own.draft} and not in the download`}</small>${" "}
      <button type="button" data-own="${own.id}">Edit</button>
      <p class="said">${own.comment}</p>
      ${own.proposed && html`<p class="said"><small>Proposed change:</small> ${own.proposed}</p>`}
    </li>`;
}

export async function startOwnBallot(part: HTMLElement): Promise<void> {
  const [name, status] = [element<HTMLInputElement>("[name=name]", part), element("[role=status]", part)];
  const show = (ballot: OwnBallot | undefined): OwnBallot | undefined => {
    fill(status, ballot ? `${counted(onThisDraft(ballot).length, "comment")} on ${draft}.` : NOT_KEPT);
    fill(element(".found", part), ballot?.comments.map(item));
    return ballot;
  };
  name.addEventListener("input", () => keepName(name.value));
  part.addEventListener("submit", async (event) => {
    event.preventDefault();
    // Another tab may have added to it.
    const ballot = show(await readBallot());
    if (ballot && onThisDraft(ballot).length > 0) download(ballot);
  });
  part.addEventListener("click", async (event) => {
    const id = nearest(event, "[data-own]")?.dataset.own;
    const own = id && (await readBallot())?.comments.find((comment) => comment.id === id);
    if (own) editComment(own, undefined, show);
  });
  const ballot = show(await readBallot());
  name.value ||= ballot?.name ?? "";
}
