import { parseOctets } from "../../bits/octets.ts";
import { memoize } from "../../support/memoize.ts";
import type { Values } from "../descriptor/expression.ts";
import type { LinkedLayout } from "../descriptor/linked.ts";
import { contextIn } from "../descriptor/scope.ts";
import type { Variant } from "../descriptor/types.ts";
import { outermostScope } from "../encode/encode.ts";
import { isRecord } from "../json.ts";
import { type CompiledDecoder, compileDecoder } from "./compile.ts";

/** Undefined for what it does not accept, and for what it leaves to the other decoder. */
export type QuickDecoder = (received: unknown, given: unknown) => Values | undefined;

/** Those of `{ hex }`. Parameters or bits beside it are rare, and left to the other decoder. */
function hexOctets(received: unknown): Uint8Array | undefined {
  if (!isRecord(received) || typeof received.hex !== "string" || Object.keys(received).length > 1) return undefined;
  try {
    return parseOctets(received.hex);
  } catch {
    return undefined;
  }
}

export function quickDecoder(layout: LinkedLayout): QuickDecoder {
  const { parameters, context, variants } = layout.descriptor;
  if (context.length === 0 && Object.keys(parameters).length === 0) {
    let decode: CompiledDecoder | undefined;
    return (received) => {
      const octets = received instanceof Uint8Array ? received : hexOctets(received);
      if (!octets) return undefined;
      decode ??= compileDecoder(layout, variants[0] as Variant);
      return decode(octets);
    };
  }
  const compiled = new Map<Variant, CompiledDecoder>();
  return (received, given) => {
    if (!(received instanceof Uint8Array)) return undefined;
    const { variant, known } = outermostScope(layout, isRecord(given) ? given : {});
    const decode = memoize(compiled, variant, () => compileDecoder(layout, variant));
    const values = decode(
      received,
      context.map(({ key }) => known[key]),
    );
    return values && { ...variant.setting, ...contextIn(layout.descriptor, known), ...values };
  };
}
