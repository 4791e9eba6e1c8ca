// All that the reader has chosen. It lives in the address, after the `#`, so a link reproduces it.
import type { Json } from "../../../../define/model.ts";
import { type Values, valuesOf } from "./shape.ts";

export interface State {
  /** The example whose input is shown while there is no other. */
  readonly example?: string;
  readonly input?: Json;
  /** `{bits}` or `{hex}` by the path of each stream. While they are there, they are decoded and nothing is encoded. */
  readonly received?: Values;
  /** What the decoder is told besides the bits. */
  readonly known?: Json;
  /** The changes that are not as the draft has them, by `changeKey`. */
  readonly switched: readonly string[];
}

/** Throws a SyntaxError for an address that was cut short. */
export function readState(): State {
  const parts = new URLSearchParams(location.hash.slice(1));
  const json = (name: string): Json | undefined => (parts.has(name) ? JSON.parse(parts.get(name) ?? "") : undefined);
  return {
    example: parts.get("example") ?? undefined,
    input: json("input"),
    received: parts.has("received") ? valuesOf(json("received")) : undefined,
    known: json("known"),
    switched: parts.getAll("switch"),
  };
}

export function writeState({ example, switched, ...values }: State): void {
  const parts = new URLSearchParams(example === undefined ? {} : { example });
  for (const [name, value] of Object.entries(values)) if (value !== undefined) parts.set(name, JSON.stringify(value));
  for (const change of switched) parts.append("switch", change);
  history.replaceState(null, "", `#${parts}`);
}
