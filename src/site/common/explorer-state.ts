// All that the reader has chosen in the bit explorer. It lives in the address, after the `#`, so a link reproduces it.
import type { Json } from "../../define/model.ts";

export interface State {
  /** The example whose input is shown while there is no other. Default: the first. */
  readonly example?: string;
  readonly input?: Json;
  /** The values from before a change was switched, so that the fields which it brings come back with theirs. */
  readonly kept?: Json;
  /** `{bits}` or `{hex}` by the path of each stream. While they are there, they are decoded and nothing is encoded. */
  readonly received?: Readonly<Record<string, Json>>;
  /** What the decoder is told besides the bits. */
  readonly known?: Json;
  /** The changes that are not as the draft has them, by `changeKey`. */
  readonly switched: readonly string[];
}

/** Throws a SyntaxError for an address that was cut short. */
export function readState(hash: string): State {
  const parts = new URLSearchParams(hash.slice(1));
  const json = (name: string): Json | undefined => (parts.has(name) ? JSON.parse(parts.get(name) ?? "") : undefined);
  return {
    example: parts.get("example") ?? undefined,
    input: json("input"),
    kept: json("kept"),
    received: parts.has("received") ? Object(json("received")) : undefined,
    known: json("known"),
    switched: parts.getAll("switch"),
  };
}

/** Empty for the state in which the page opens. */
export function stateFragment({ example, switched, ...values }: State): string {
  const parts = new URLSearchParams(example === undefined ? {} : { example });
  for (const [name, value] of Object.entries(values)) if (value !== undefined) parts.set(name, JSON.stringify(value));
  for (const change of switched) parts.append("switch", change);
  return parts.size > 0 ? `#${parts}` : "";
}
