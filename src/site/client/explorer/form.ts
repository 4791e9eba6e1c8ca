import { fitted, type Path, type Shape, withPart } from "../../../define/form/shape.ts";
import type { Json } from "../../../define/model.ts";
import type { Html } from "../../../write/html/escape.ts";
import { html } from "../../../write/html/escape.ts";
import { fill, nearest } from "../page.ts";
import { type Binding, controlsOf, type Wiring } from "./controls.ts";
import type { Labels } from "./labels.ts";

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** JSON that does not parse stays the text that it is, for the encoder to refuse. */
function jsonOrText(text: string): Json {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** An empty control gives null, which is refused, so that no default passes for what the reader typed. */
function typedValue(control: Control, { shape, optional }: Binding): Json | undefined {
  if (control instanceof HTMLInputElement && shape.kind === "flag") return control.checked;
  const text = control.value;
  if (text === "" && optional && !control.validity.badInput) return undefined;
  if (shape.kind === "text") return text;
  if (text === "") return null;
  if (shape.kind === "choice") return shape.options[Number(text)]?.value;
  return shape.kind === "number" ? Number(text) : jsonOrText(text);
}

interface Showing {
  /** The value is what could be read of some bits, so no default may stand in for the rest. */
  readonly isPartial?: boolean;
  /** Why the value gives no bits. It shows at the control whose edit brought that about. */
  readonly refusal?: string;
}

function showValue(control: Control, { shape, value: given }: Binding, { isPartial }: Showing): void {
  const value = given === undefined && !isPartial ? shape.initial : given;
  if (control instanceof HTMLInputElement && shape.kind === "flag")
    Object.assign(control, { checked: value === true, indeterminate: value === undefined && isPartial });
  else if (value === undefined || value === null) control.value = "";
  else if (shape.kind === "choice") control.value = String(shape.options.findIndex((option) => option.value === value));
  else control.value = shape.kind === "json" ? JSON.stringify(value) : String(value);
}

/** Controls for one value. `onEdit` gets the whole value after each edit. */
export class Form {
  readonly #form: HTMLFormElement;
  readonly #wiring: Wiring;
  #shown: { shape: Shape; value: Json | undefined; markup: string } = {
    shape: { kind: "json" },
    value: null,
    markup: "",
  };
  #typingIn: string | undefined;

  constructor(form: HTMLFormElement, labels: Labels, onEdit: (value: Json, path: Path) => void) {
    this.#form = form;
    this.#wiring = { labels, bindings: new Map(), buttons: new Map() };
    const put = (path: Path, part: Json | undefined): void =>
      onEdit(fitted(this.#shown.shape, withPart(this.#shown.value, path, part)), path);
    form.addEventListener("submit", (event) => event.preventDefault());
    form.addEventListener("input", (event) => {
      const control = nearest<Control>(event, "[name]");
      const binding = this.#wiring.bindings.get(control?.name ?? "");
      this.#typingIn = control?.name;
      if (control && binding) put(binding.path, typedValue(control, binding));
      this.#typingIn = undefined;
    });
    form.addEventListener("click", (event) => {
      const action = this.#wiring.buttons.get(nearest<HTMLButtonElement>(event, "button")?.name ?? "");
      if (action) put(action.path, action.value);
    });
  }

  show(shape: Shape, value: Json | undefined, showing: Showing = {}): void {
    this.#wiring.bindings.clear();
    this.#wiring.buttons.clear();
    const controls = controlsOf(shape, value, this.#wiring);
    if (controls.markup !== this.#shown.markup) this.#replace(controls);
    this.#shown = { shape, value, markup: controls.markup };
    for (const control of this.#controls()) {
      const binding = this.#wiring.bindings.get(control.name);
      if (binding && control.name !== this.#typingIn) showValue(control, binding, showing);
    }
    this.#showRefusal(showing.refusal);
  }

  #showRefusal(message: string | undefined): void {
    this.#form.querySelector(".refusal")?.remove();
    this.#form.querySelector("[aria-invalid]")?.removeAttribute("aria-invalid");
    const edited = this.#controls().find((control) => control.matches(":focus"));
    if (!edited || message === undefined) return;
    if (!edited.matches("button")) edited.ariaInvalid = "true";
    (edited.closest(".row") ?? edited).insertAdjacentHTML("afterend", html`<p class="refusal">${message}</p>`.markup);
  }

  /** The control with the focus is kept, with its caret. Only what follows it can depend on it, so its rank stays. */
  #replace(controls: Html): void {
    const rank = this.#controls().findIndex((control) => control.matches(":focus"));
    const focused = this.#controls()[rank];
    fill(this.#form, controls);
    if (!focused) return;
    // A second press of the key must not remove what the first has added.
    const isSafe = ({ name }: Control): boolean => !name.startsWith("Remove");
    const successor = this.#controls().slice(rank).find(isSafe) ?? this.#controls().findLast(isSafe);
    if (successor?.name === focused.name) successor.replaceWith(focused);
    (focused.isConnected ? focused : successor)?.focus();
  }

  #controls(): Control[] {
    return [...this.#form.querySelectorAll<Control>("[name]")];
  }
}
