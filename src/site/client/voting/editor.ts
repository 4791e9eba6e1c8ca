// The dialog in which a voter writes one comment. Each keystroke is kept, so a reload loses nothing.
import { type Content, type Html, html } from "../../../write/html/escape.ts";
import { element, fill, nearest } from "../page.ts";
import { FORM_KEYS, keepComment, NOT_KEPT, type OwnBallot, type OwnComment } from "./store.ts";

export const CATEGORIES = ["Technical", "Editorial", "General"] as const;

function markup({ quote }: OwnComment, beside: Content): Html {
  return html`
    <form method="dialog">
      <h2>Your comment</h2>
      ${quote && html`<blockquote class="said">${quote}</blockquote>`}
      ${beside}
      <div class="filters">
        <label>Clause<input name="clause" size="9"></label>
        <label>Page<input name="page" size="4" inputmode="numeric"></label>
        <label>Line<input name="line" size="3" inputmode="numeric"></label>
        <label>Category<select name="category">${CATEGORIES.map((name) => html`<option>${name}</option>`)}</select></label>
      </div>
      <label>Comment<textarea name="comment" rows="3" autofocus></textarea></label>
      <label>Proposed change<textarea name="proposed" rows="3"></textarea></label>
      <label class="check"><input type="checkbox" name="mustSatisfy" value="Yes">Must be satisfied</label>
      <p role="status"></p>
      <div class="buttons"><button value="done">Done</button><button value="delete">Delete</button></div>
    </form>`;
}

/** `beside` are the comments that the passage has already. `onKept` gets the ballot after each change. */
export function editComment(comment: OwnComment, beside: Content, onKept: (ballot: OwnBallot) => void): void {
  document.querySelector("dialog")?.close();
  const dialog = Object.assign(document.createElement("dialog"), { className: "editor", ariaLabel: "Your comment" });
  fill(dialog, markup(comment, beside));
  const form = element<HTMLFormElement>("form", dialog);
  for (const key of FORM_KEYS) {
    const control = element<HTMLInputElement>(`[name=${key}]`, form);
    if (control.type === "checkbox") control.checked = comment[key] !== "";
    else control.value = comment[key];
  }
  const keep = async (next: OwnComment): Promise<void> => {
    const ballot = await keepComment(next);
    fill(
      element("[role=status]", form),
      ballot ? "Kept in this browser." : html`<span class="notice">${NOT_KEPT}</span>`,
    );
    if (ballot) onKept(ballot);
  };
  form.addEventListener("input", () => {
    const typed = new FormData(form);
    keep({ ...comment, ...Object.fromEntries(FORM_KEYS.map((key) => [key, String(typed.get(key) ?? "")])) });
  });
  form.addEventListener(
    "click",
    (event) => nearest(event, "[value=delete]") && keep({ ...comment, comment: "", proposed: "" }),
  );
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
}
