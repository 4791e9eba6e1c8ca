// The markup of a form. It holds no values, so it changes, and the form is made anew, only when the controls do.

import { fitted, itemsOf, type NumberShape, type Path, type Shape, valuesOf } from "../../../define/form/shape.ts";
import { own } from "../../../define/json.ts";
import type { Json } from "../../../define/model.ts";
import { attributes, type Content, type Html, html } from "../../../write/html/escape.ts";
import type { Labels } from "./labels.ts";

/** A longer list is typed as JSON. */
const MOST_ITEMS = 64;

/** One place in the value. */
export interface Binding {
  readonly path: Path;
  readonly shape: Shape;
  readonly value: Json | undefined;
  readonly optional?: boolean;
}

/** What the names in the markup stand for: a control edits its binding, and a button puts a value into one. */
export interface Wiring {
  readonly labels: Labels;
  readonly bindings: Map<string, Binding>;
  readonly buttons: Map<string, Pick<Binding, "path" | "value">>;
}

function button(label: string, word: string, path: Path, value: Json | undefined, { buttons }: Wiring): Html {
  const name = `${word} ${JSON.stringify(path)}`;
  buttons.set(name, { path, value });
  return html`<button type="button" name="${name}" aria-label="${word} ${label}">${word}</button>`;
}

function numberControl(name: string, { min, max, step, unit }: NumberShape): Html {
  const hint = [min !== undefined && max !== undefined && `${min} to ${max}`, unit].filter(Boolean).join(" ");
  return html`<input type="number"${attributes({ name, min, max, step })}><small>${hint}</small>`;
}

function control(name: string, { shape, optional }: Binding, labels: Labels): Html {
  if (shape.kind === "number") return numberControl(name, shape);
  if (shape.kind === "flag") return html`<input type="checkbox" name="${name}">`;
  if (shape.kind === "text") return html`<input type="text" name="${name}" spellcheck="false">`;
  if (shape.kind !== "choice") return html`<textarea name="${name}" rows="3" spellcheck="false"></textarea>`;
  const options = shape.options.map(
    ({ label }, index) => html`<option value="${index}">${labels.plain(label)}</option>`,
  );
  return html`<select name="${name}">${optional && html`<option value="">–</option>`}${options}</select>`;
}

function items(label: string, { path, shape, value }: Binding, wiring: Wiring): Content {
  if (shape.kind !== "list") return undefined;
  const [all, isOpen] = [itemsOf(value), shape.length === undefined];
  const rows = all.map((item, index) => {
    const binding = { path: [...path, index], shape: shape.item(index), value: item };
    return labelled(`${label} [${index}]`, binding, wiring, isOpen);
  });
  const next = (): Json => fitted(shape.item(all.length), all.at(-1));
  return [rows, isOpen && button(`to ${wiring.labels.plain(label)}`, "Add", [...path, all.length], next(), wiring)];
}

function members({ path, shape, value }: Binding, wiring: Wiring): Content {
  const values = valuesOf(value);
  return (shape.kind === "group" ? shape.members(values) : []).map((member) =>
    labelled(member.label, { ...member, path: [...path, member.key], value: own(values, member.key) }, wiring),
  );
}

function labelled(label: string, given: Binding, wiring: Wiring, isRemovable = false): Html {
  const binding: Binding = itemsOf(given.value).length > MOST_ITEMS ? { ...given, shape: { kind: "json" } } : given;
  const { path, shape, value, optional } = binding;
  const [name, title, plain] = [JSON.stringify(path), wiring.labels.rich(label), wiring.labels.plain(label)];
  const remove = (): Html => button(plain, "Remove", path, undefined, wiring);
  if (shape.kind !== "group" && shape.kind !== "list") {
    wiring.bindings.set(name, binding);
    return html`
      <div class="row">
        <label><span>${title}</span>${control(name, binding, wiring.labels)}</label>${isRemovable && remove()}
      </div>`;
  }
  if (optional && value === undefined) {
    const add = button(plain, "Add", path, fitted(shape, undefined), wiring);
    return html`<div class="row absent"><span>${title}</span>${add}</div>`;
  }
  return html`
    <fieldset class="${shape.kind}">
      <legend>${title}</legend>${(isRemovable || optional) && remove()}
      ${shape.kind === "list" ? items(label, binding, wiring) : members(binding, wiring)}
    </fieldset>`;
}

export function controlsOf(shape: Shape, value: Json | undefined, wiring: Wiring): Html {
  const binding = { path: [], shape, value };
  return html`${shape.kind === "group" ? members(binding, wiring) : labelled("Input", binding, wiring)}`;
}
