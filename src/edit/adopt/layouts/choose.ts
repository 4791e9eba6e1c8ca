import { addTo } from "../../../document/collections.ts";
import type { Notes, Part } from "../outline/model.ts";
import type { RemarkKind } from "../remarks.ts";
import { disagreement, pairViews } from "./pairs.ts";
import { COUNTS_AGAIN, type Shape, shapeOf, whyUnprintable } from "./shape.ts";
import { faultsOf, findViews, type View, viewName } from "./views.ts";

/** A layout to be defined. */
export interface Chosen {
  id: string;
  /** What gives its fields. */
  readonly main: View;
  readonly shape: Shape;
  /** Its table and its figure, which agree. */
  readonly views: readonly View[];
  /** Those that the layout prints from now on. */
  readonly printed: readonly View[];
}

function noteOn(notes: Notes, view: View, kind: RemarkKind, message: string): void {
  const { entry } = view;
  addTo(notes, view.part, {
    kind,
    message: message.charAt(0).toUpperCase() + message.slice(1),
    // Ids are given later.
    get phrase(): string | undefined {
      return entry && (entry.embedded ? `[${entry.id}]` : `{#${entry.id}`);
    },
  });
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

function choose(views: readonly View[], notes: Notes): Chosen[] {
  if (noteFaults(views, notes)) return [];
  const read = views.map((view) => ({ view, shape: shapeOf(view) }));
  const certain = read.flatMap(({ view, shape }) => (typeof shape === "string" ? [] : { view, shape }));
  const { view: main, shape } = certain.find((one) => !whyUnprintable(one.view, one.shape)) ?? certain[0] ?? {};
  const printed: View[] = [];
  for (const { view, shape: own } of read) {
    // A figure that counts its bits as its table does is certain through the table.
    const isCertain = typeof own !== "string" || (own === COUNTS_AGAIN && main === views[0]);
    const obstacle = shape && isCertain ? whyUnprintable(view, shape) : undefined;
    const follows = view === main || printed.length > 0;
    if (shape && isCertain && !obstacle && follows) printed.push(view);
    else if (!isCertain) noteOn(notes, view, "layout-kept", `${viewName(view)}: ${own}.`);
    else
      noteOn(
        notes,
        view,
        "layout-kept",
        `${viewName(view)} has a layout but is not printed from it${obstacle ? `, as ${obstacle}` : ""}. Change both together.`,
      );
  }
  for (const { entry } of printed) if (entry) entry.embedded = true;
  return main && shape ? [{ id: "", main, shape, views, printed }] : [];
}

/** Decides which tables and figures become layouts, and notes why the others do not. */
export function chooseLayouts(parts: readonly Part[], notes: Notes): Chosen[] {
  const views = findViews(parts);
  const pairs = pairViews(views);
  const paired = new Set(pairs.values());
  return views.flatMap((view) => {
    const figure = pairs.get(view);
    return paired.has(view) ? [] : choose(figure ? [view, figure] : [view], notes);
  });
}
