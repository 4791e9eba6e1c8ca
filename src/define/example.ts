import { assert, checkDefinition, checkOptions, isDefinition, register } from "./definition.ts";
import { type DeepReadonly, isRecord, present, quoted, toJson } from "./json.ts";
import type { InputOf } from "./layout/layout.ts";
import type { CodecDefinition, ExampleDefinition, ExamplePrint, Json, LayoutDefinition, LineName } from "./model.ts";

type Encoder<Input> = (LayoutDefinition | CodecDefinition) & { readonly encode: (input: Input) => unknown };

export interface Example<Of, Input> extends ExampleDefinition {
  readonly of: Of & ExampleDefinition["of"];
  readonly input: Input;
}

export interface ExampleOptions<Of, Input> {
  readonly id: string;
  readonly title: string;
  readonly of: Of;
  readonly input: Input;
  /** Published values that the working draft must reproduce: any part of the output, in its shape. */
  readonly expect?: Json;
  readonly print?: ExamplePrint;
}

type Given<Of> = DeepReadonly<InputOf<Of>>;

const LINES: readonly LineName[] = [
  "bits",
  "fieldsMsbFirst",
  "fieldsLsbFirst",
  "octetsLsbFirst",
  "octetsMsbFirst",
  "hex",
];

function checkPrint(owner: string, print: ExamplePrint): void {
  checkOptions(`${owner}: print`, print, { fields: "boolean", lines: "list", output: "boolean", stages: "list" });
  for (const line of present(print.lines)) {
    if (isRecord(line)) checkOptions(`${owner}: a line`, line, { "label!": "string", "show!": ["string", "function"] });
    const show = typeof line === "string" ? line : line.show;
    const known = typeof show === "function" || LINES.includes(show);
    assert(known, () => `${owner}: there is no line ${quoted(show)}. The lines are ${LINES.join(", ")}.`);
  }
}

/** An input whose output the draft prints and `check` regenerates. It is run when it is printed, not here. */
export function example<Of extends Encoder<never>>(
  options: ExampleOptions<Of, NoInfer<Given<Of>>>,
): Example<Of, Given<Of>> {
  const owner = checkDefinition("example", options, { "of!": "any", "input!": "any", expect: "any", print: "record" });
  const { id, title, of, input, expect, print = {} } = options;
  assert(isDefinition(of) && "run" in of, () => `${owner}: "of" must be a layout or a codec itself, not its id.`);
  checkPrint(owner, print);
  return register({
    kind: "example",
    id,
    title,
    of,
    input,
    expect: expect === undefined ? undefined : toJson(expect),
    print,
    content: () => toJson({ title, of: of.id, input, print: options.print }),
  });
}
