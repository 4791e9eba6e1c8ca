import type { Json } from "../../../define/model.ts";
import type { Html } from "../../../write/html/escape.ts";
import { fill, nearest } from "../page.ts";
import { controlsOf, type Slot, type Wiring } from "./controls.ts";
import type { Labels } from "./labels.ts";
import { fitted, type Path, type Shape, withPart } from "./shape.ts";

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
function typedValue(control: Control, { shape, optional }: Slot): Json | undefined {
  if (control instanceof HTMLInputElement && shape.kind === "flag") return control.checked;
  const text = control.value;
  if (text === "" && optional && !control.validity.badInput) return undefined;
  if (shape.kind === "text") return text;
  if (text === "") return null;
  if (shape.kind === "choice") return shape.options[Number(text)]?.value;
  return shape.kind === "number" ? Number(text) : jsonOrText(text);
}

function showValue(control: Control, { shape, value = shape.initial }: Slot): void {
  if (control instanceof HTMLInputElement && shape.kind === "flag") control.checked = value === true;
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

  constructor(form: HTMLFormElement, labels: Labels, onEdit: (value: Json) => void) {
    this.#form = form;
    this.#wiring = { labels, slots: new Map(), buttons: new Map() };
    const put = (path: Path, part: Json | undefined): void =>
      onEdit(fitted(this.#shown.shape, withPart(this.#shown.value, path, part)));
    form.addEventListener("submit", (event) => event.preventDefault());
    form.addEventListener("input", (event) => {
      const control = nearest<Control>(event, "[name]");
      const slot = this.#wiring.slots.get(control?.name ?? "");
      this.#typingIn = control?.name;
      if (control && slot) put(slot.path, typedValue(control, slot));
      this.#typingIn = undefined;
    });
    form.addEventListener("click", (event) => {
      const action = this.#wiring.buttons.get(nearest<HTMLButtonElement>(event, "button")?.name ?? "");
      if (action) put(action.path, action.value);
    });
  }

  show(shape: Shape, value: Json | undefined): void {
    this.#wiring.slots.clear();
    this.#wiring.buttons.clear();
    const controls = controlsOf(shape, value, this.#wiring);
    if (controls.markup !== this.#shown.markup) this.#replace(controls);
    this.#shown = { shape, value, markup: controls.markup };
    for (const control of this.#controls()) {
      const slot = this.#wiring.slots.get(control.name);
      if (slot && control.name !== this.#typingIn) showValue(control, slot);
    }
  }

  /** The control with the focus is kept, with its caret. Only what follows it can depend on it, so its rank stays. */
  #replace(controls: Html): void {
    const rank = this.#controls().findIndex((control) => control.matches(":focus"));
    const focused = this.#controls()[rank];
    fill(this.#form, controls);
    if (!focused) return;
    const successor = this.#controls()[rank] ?? this.#controls().at(-1);
    if (successor?.name === focused.name) successor.replaceWith(focused);
    (focused.isConnected ? focused : successor)?.focus();
  }

  #controls(): Control[] {
    return [...this.#form.querySelectorAll<Control>("[name]")];
  }
}
