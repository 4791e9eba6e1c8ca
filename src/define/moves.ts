// A moved field or row stays on its lines, where another branch may edit it. An option says where it goes.
import { assert, checkOptions } from "./definition.ts";
import { present, quoted, toJson } from "./json.ts";
import type { MoveReport } from "./model.ts";

export type Move<Which> = { readonly move: Which } & ({ readonly before: Which } | { readonly after: Which });

/** In the order in which they are made. `cid()` leaves an entry undefined while its change is off. */
export type Moves<Which> = readonly (Move<Which> | undefined)[];

/** A move is passed over if what it names is missing, as another change may be the one that adds it. */
export function withMoves<Item, Which>(
  owner: string,
  items: readonly Item[],
  moves: Moves<Which> | undefined,
  find: (which: Which) => Item | undefined,
): readonly Item[] {
  let order = items;
  for (const move of present(moves)) {
    checkOptions(`${owner}: a move`, move, { "move!": "any", before: "any", after: "any" });
    assert("before" in move !== "after" in move, () => `${owner}: a move needs either "before" or "after".`);
    const [item, anchor] = [find(move.move), find("before" in move ? move.before : move.after)];
    if (item === undefined || anchor === undefined) continue;
    assert(item !== anchor, () => `${owner}: ${quoted(move.move)} cannot move next to itself.`);
    const others = order.filter((other) => other !== item);
    order = others.toSpliced(others.indexOf(anchor) + ("before" in move ? 0 : 1), 0, item);
  }
  return order;
}

/** `missing` describes a field or row that is not there. */
export function moveReport<Which>(
  order: readonly string[],
  moves: Moves<Which>,
  missing: (which: Which) => string | undefined,
): MoveReport {
  return {
    order,
    moves: present(moves).map((move) => {
      const [subject, landmark] = [move.move, "before" in move ? move.before : move.after].map(missing);
      const what = subject ?? landmark;
      return {
        text: JSON.stringify(toJson(move)),
        lacks: what === undefined ? undefined : { what, isLandmark: !subject },
      };
    }),
  };
}
