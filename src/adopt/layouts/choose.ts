import type { BitOrder } from "../../bits/bit-string.ts";
import { capitalised } from "../../support/capitalised.ts";
import { addTo } from "../../support/collections.ts";
import { type Notes, noteAt, type Part } from "../outline/model.ts";
import type { RemarkKind } from "../remarks.ts";
import { type Conventions, hasOtherOrder, readConventions } from "./conventions.ts";
import { disagreement, pairViews } from "./pairs.ts";
import { octetFormat, redrawnWords, whyUnprintable } from "./printable.ts";
import { COUNTS_AGAIN, type Shape, shapeOf } from "./shape.ts";
import { faultsOf, fieldsOf, findViews, type View, viewName } from "./views.ts";

/** A layout to be defined. */
export interface Chosen {
  id: string;
  /** What gives its fields. */
  readonly main: View;
  readonly shape: Shape;
  readonly order: BitOrder;
  /** Its table and its figure, which agree. */
  readonly views: readonly View[];
  /** Those that the layout prints from now on. */
  readonly printed: readonly View[];
  /** The words of its grid that it draws in another way. */
  readonly redrawn: readonly string[];
}

function noteOn(notes: Notes, view: View, kind: RemarkKind, message: string): void {
  const note = { kind, message: capitalised(message), phrase: view.first.fields[0]?.name };
  addTo(notes, view.part, view.entry ? noteAt(view.entry, note) : note);
}

/** Notes each fault, and returns whether there was any. */
function noteFaults(views: readonly View[], notes: Notes): boolean {
  const [table, figure] = views;
  const conflict = table && figure && disagreement(table, figure);
  if (table && conflict) noteOn(notes, table, "layout-conflict", `${conflict} Both stay as they are.`);
  const faults = views.flatMap((view) => faultsOf(view).map((fault) => [view, fault] as const));
  for (const [view, fault] of faults)
    noteOn(notes, view, "layout-conflict", `${viewName(view)} stays as it is. ${fault}`);
  return Boolean(conflict) || faults.length > 0;
}

/** Notes a field that is described as sent the other way round, and returns whether there is one. */
function noteOtherOrder(views: readonly View[], order: BitOrder, notes: Notes): boolean {
  for (const view of views) {
    const field = fieldsOf(view).find((one) => hasOtherOrder(one, order));
    if (!field) continue;
    const message = `${viewName(view)} gets no layout: "${field.name}" is described as sent in another order than ${order}.`;
    noteOn(notes, view, "bit-order", message);
    return true;
  }
  return false;
}

function choose(views: readonly View[], notes: Notes, usual: BitOrder, octet: string | undefined): Chosen[] {
  if (noteFaults(views, notes)) return [];
  const order = views.some(({ first }) => first.kind === "grid") ? "msb-first" : usual;
  if (noteOtherOrder(views, order, notes)) return [];
  const read = views.map((view) => ({ view, shape: shapeOf(view) }));
  const certain = read.flatMap(({ view, shape }) => (typeof shape === "string" ? [] : { view, shape }));
  const { view: main, shape } = certain.find((one) => !whyUnprintable(one.view, one.shape, octet)) ?? certain[0] ?? {};
  const printed: View[] = [];
  for (const { view, shape: own } of read) {
    // A figure that counts its bits as its table does is certain through the table.
    if (typeof own === "string" && !(own === COUNTS_AGAIN && main === views[0])) {
      noteOn(notes, view, "layout-kept", `${viewName(view)}: ${own}.`);
    } else if (shape) {
      const obstacle = whyUnprintable(view, shape, octet);
      const because = obstacle ? `, as ${obstacle}` : "";
      if (!obstacle && (view === main || printed.length > 0)) printed.push(view);
      else noteOn(notes, view, "layout-typed", `${viewName(view)} stays in its clause${because}.`);
    }
  }
  for (const { entry } of printed) if (entry) entry.embedded = true;
  const redrawn = printed.flatMap((view) => redrawnWords(view, octet));
  return main && shape ? [{ id: "", main, shape, order, views, printed, redrawn }] : [];
}

function noteOrders({ basis, statements }: Conventions, layouts: readonly Chosen[], notes: Notes): void {
  const used = new Set(layouts.map(({ order }) => order));
  for (const statement of statements) {
    const { part, sentence, order } = statement;
    const other = [...used].find((one) => one !== order);
    const phrase = /^[\w ]*/.exec(sentence)?.[0];
    if (other) {
      const message = `"${sentence}" Check the "order" of the layouts that this is about: some are ${other}.`;
      addTo(notes, part, { kind: "bit-order", message, phrase });
    } else if (statement === basis && used.size > 0) {
      addTo(notes, part, {
        kind: "layout",
        message: `The layouts are ${order}, as the text says: "${sentence}"`,
        phrase,
      });
    }
  }
}

/** Decides which tables and figures become layouts, and notes why the others do not. */
export function chooseLayouts(parts: readonly Part[], notes: Notes, order: BitOrder | undefined): Chosen[] {
  const conventions = readConventions(parts, order);
  const views = findViews(parts, conventions.offsetUnit);
  const octet = octetFormat(views);
  const pairs = pairViews(views);
  const paired = new Set(pairs.values());
  const layouts = views.flatMap((view) => {
    const figure = pairs.get(view);
    return paired.has(view) ? [] : choose(figure ? [view, figure] : [view], notes, conventions.order, octet);
  });
  noteOrders(conventions, layouts, notes);
  return layouts;
}
