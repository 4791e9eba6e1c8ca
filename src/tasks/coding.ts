import type { CodecDefinition, Json, LayoutDefinition } from "../define/model.ts";
import { refuse } from "../document/findings.ts";
import { didYouMean } from "../support/suggest.ts";
import { editionWithoutProse, type OpenEditionOptions } from "./open-edition.ts";

export interface CodingOptions extends OpenEditionOptions {
  /** Of a layout or codec. */
  readonly id: string;
}

function runnable({ id, ...options }: CodingOptions): LayoutDefinition | CodecDefinition {
  const { definitions, selection } = editionWithoutProse(options);
  const runs = [...definitions.all.values()].flatMap(({ definition }) =>
    definition.kind === "layout" || definition.kind === "codec" ? [definition] : [],
  );
  const ids = runs.map((definition) => definition.id);
  return (
    runs.find((definition) => definition.id === id) ??
    refuse("unknown-id", `${selection.label} has no layout or codec "${id}".${didYouMean(id, ids)}`)
  );
}

/** Loads the definitions once, and returns a function that encodes a JSON value or throws the reason why not. */
export function encoder(options: CodingOptions): (input: unknown) => Json {
  const definition = runnable(options);
  return (input) => definition.run(input).output;
}

/** The same for `{"bits"}` or `{"hex"}`, or what a codec's decoder takes. */
export function decoder(options: CodingOptions): (input: unknown) => Json {
  const definition = runnable(options);
  if (definition.kind === "codec" && !definition.decodes)
    refuse("unknown-id", `The codec "${options.id}" only encodes.`);
  return (input) => definition.decodeJson(input);
}
