import type { CodecDefinition, Json, LayoutDefinition, Runnable } from "../define/model.ts";
import { refuseAll } from "../define/refusal.ts";
import { refuse } from "../document/findings.ts";
import type { Edition } from "../edition/model.ts";
import { didYouMean } from "../support/suggest.ts";
import { fieldsJson } from "../write/vectors.ts";
import { editionWithoutProse, type OpenEditionOptions } from "./open-edition.ts";

export interface CodingOptions extends OpenEditionOptions {
  /** Of a layout or codec. */
  readonly id: string;
}

export function runnable({ definitions, selection }: Edition, id: string): LayoutDefinition | CodecDefinition {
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
  const definition = runnable(editionWithoutProse(options), options.id);
  return (input) => definition.run(input).output;
}

export interface DecodingOptions extends CodingOptions {
  /** Gives `{ values, fields }`, with the place of each field in bits. */
  readonly fields?: boolean;
}

export function withFields(definition: Runnable, input: unknown): { values: Json; fields: Json[] } {
  const { value = null, streams, problems } = definition.inspect(input);
  refuseAll(problems.map(({ message }) => message));
  const fields = streams.flatMap(({ path, spans }) =>
    fieldsJson(spans).map((field) => (streams.length > 1 ? { stream: path, ...field } : field)),
  );
  return { values: value, fields };
}

/** The same for `{"bits"}`, `{"hex"}` or a `Uint8Array`, or what a codec's decoder takes. */
export function decoder({ fields, ...options }: DecodingOptions): (input: unknown) => Json {
  const definition = runnable(editionWithoutProse(options), options.id);
  if (definition.kind === "codec" && !definition.decodes)
    refuse("unknown-id", `The codec "${options.id}" only encodes.`);
  return (input) => (fields ? withFields(definition, input) : definition.decodeJson(input));
}
