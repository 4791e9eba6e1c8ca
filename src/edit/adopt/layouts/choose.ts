import { addTo } from "../../../document/collections.ts";
import type { Notes, Part } from "../outline/model.ts";
import type { RemarkKind } from "../remarks.ts";
import { disagreement, pairViews } from "./pairs.ts";
import { doubtOf, faultsOf, findViews, type View, viewName, whyUnprintable } from "./views.ts";

/** A layout to be defined. */
export interface Chosen {
  id: string;
  /** What gives its fields. */
  readonly main: View;
  /** Its table and its figure, which agree. */
  readonly views: readonly View[];
  /** Those that the layout prints from now on. */
  readonly printed: readonly View[];
}

export function noteOn(notes: Notes, view: View, kind: RemarkKind, message: string): void {
  const { entry } = view;
  addTo(notes, view.part, {
    kind,
    message: message.charAt(0).toUpperCase() + message.slice(1),
    get phrase(): string | undefined {
      return entry && (entry.embedded ? `[${entry.id}]` : `{#${entry.id}`);
    },
  });
}

function choose(views: readonly View[], notes: Notes): Chosen[] {
  const [first, second] = views;
  if (!first) return [];
  const conflict = second && disagreement(first, second);
  if (conflict) noteOn(notes, first, "layout-conflict", `${conflict} Both stay as they are.`);
  const faults = views.flatMap((view) => faultsOf(view).map((fault) => [view, fault] as const));
  for (const [view, fault] of faults)
    noteOn(notes, view, "layout-conflict", `${viewName(view)} stays as it is. ${fault}`);
  if (conflict || faults.length > 0) return [];
  const certain = views.filter((view) => !doubtOf(view));
  for (const view of views.filter((found) => !certain.includes(found))) {
    noteOn(notes, view, "layout-kept", `${viewName(view)}: ${doubtOf(view)}.`);
  }
  const printed = certain.filter((view) => !whyUnprintable(view));
  const main = printed[0] ?? certain[0];
  for (const view of certain.filter((found) => !printed.includes(found))) {
    noteOn(
      notes,
      view,
      "layout-kept",
      `${viewName(view)} has a layout but is not printed from it, as ${whyUnprintable(view)}. Change both together.`,
    );
  }
  for (const { entry } of printed) if (entry) entry.embedded = true;
  return main ? [{ id: "", main, views, printed }] : [];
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
