import { open } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import type { Command } from "commander";
import type { Json } from "../../define/model.ts";
import { messageOf, refuse } from "../../document/findings.ts";
import type { EditionOptions } from "../../edition/model.ts";
import { counted } from "../../support/counted.ts";
import type { DecodedFrame } from "../../tasks/captures.ts";
import type { CodingOptions } from "../../tasks/coding.ts";
import type { Context, Register } from "../context.ts";
import { type JsonLine, jsonValues } from "../json-values.ts";
import { withEditionOptions, withExample } from "../options.ts";

const LINES_PER_WRITE = 500;

type Answer = { readonly output: Json } | { readonly error: string };

interface Input {
  readonly name: string;
  readonly chunks: AsyncIterable<Uint8Array>;
}

/** A read stream links its chunks, so V8 would keep them all until a full collection: a long capture's whole size. */
async function* chunksOf(path: string): AsyncGenerator<Uint8Array> {
  const file = await open(path);
  try {
    for (let read = await file.read(); read.bytesRead > 0; read = await file.read())
      yield read.buffer.subarray(0, read.bytesRead);
  } finally {
    await file.close();
  }
}

const inputOf = (context: Context, file: string): Input =>
  file === "-"
    ? { name: "standard input", chunks: context.terminal.input() }
    : { name: file, chunks: chunksOf(context.path(file)) };

async function jsonIn({ name, chunks }: Input): Promise<JsonLine[]> {
  const bytes = await buffer(chunks);
  if (bytes.toString().trim() === "") refuse("input", `There is no JSON in ${name}.`);
  return jsonValues(bytes);
}

function answer(input: JsonLine, convert: (value: unknown) => Json): Answer {
  if ("error" in input) return input;
  try {
    return { output: convert(input.value) };
  } catch (thrown) {
    return { error: messageOf(thrown) };
  }
}

/** An error is also reported, behind its place. */
function lineFor(context: Context, result: Answer, place: string): string {
  if ("output" in result) return `${JSON.stringify(result.output)}\n`;
  context.say(`${place}: error: ${result.error}`);
  context.status = 1;
  return `${JSON.stringify({ error: result.error })}\n`;
}

/** One line out for each value in, so that the two stay aligned. */
async function convertAll(context: Context, source: Input, convert: (value: unknown) => Json): Promise<void> {
  const inputs = await jsonIn(source);
  for (let start = 0; start < inputs.length; start += LINES_PER_WRITE) {
    const lines = inputs
      .slice(start, start + LINES_PER_WRITE)
      .map((input) => lineFor(context, answer(input, convert), `${source.name}:${input.line}`));
    context.terminal.out(lines.join(""));
  }
}

/** Each line goes out at once, as the capture may be live, and none piles up before a slow reader. */
async function printFrames(context: Context, name: string, frames: AsyncIterable<DecodedFrame>): Promise<void> {
  for await (const result of frames) {
    context.terminal.out(lineFor(context, result, `${name}: frame ${result.frame}`));
    await context.terminal.drained?.();
  }
}

async function decode(context: Context, file: string, options: CodingOptions): Promise<void> {
  const [{ OctetStream }, { isCapture }] = await Promise.all([
    import("../../capture/octet-stream.ts"),
    import("../../capture/read.ts"),
  ]);
  const { name, chunks } = inputOf(context, file);
  const stream = new OctetStream(chunks);
  try {
    if (await isCapture(stream)) {
      const { decodeCapture } = await import("../../tasks/captures.ts");
      return await printFrames(context, name, decodeCapture({ ...options, capture: stream.rest() }));
    }
    const { decoder } = await import("../../tasks/coding.ts");
    await convertAll(context, { name, chunks: stream.rest() }, decoder(options));
  } finally {
    await stream.close();
  }
}

interface CaptureFlags {
  readonly out?: string;
  readonly examples?: boolean;
}

async function encode(context: Context, file: string | undefined, options: CodingOptions & CaptureFlags) {
  const { out, examples } = options;
  if (examples && (out === undefined || file !== undefined))
    refuse("input", "--examples takes the place of the input, and needs --out.");
  if (out === undefined) {
    const convert = (await import("../../tasks/coding.ts")).encoder(options);
    return convertAll(context, inputOf(context, file ?? "-"), convert);
  }
  const { captureWriter } = await import("../../tasks/captures.ts");
  const writer = captureWriter({ ...options, out: context.path(out), inputs: file ? [context.path(file)] : [] });
  if (examples) writer.addExamples();
  else {
    const source = inputOf(context, file ?? "-");
    const add = (value: unknown): null => {
      writer.add(value);
      return null;
    };
    for (const input of await jsonIn(source)) lineFor(context, answer(input, add), `${source.name}:${input.line}`);
    if (context.status !== 0) return context.say(`${out} was not written.`);
  }
  const { frames, kept } = writer.write();
  context.sayKept(kept);
  context.print(`Wrote ${counted(frames, "frame")} to ${out}.`);
}

const JSON_INPUT = "one JSON value, or one on each line";

export const codingCommands: Register = (program, context) => {
  const coding = (name: string, does: string, input: string): Command =>
    program
      .command(name)
      .description(does)
      .argument("<id>", "a layout or codec")
      .argument("[file]", `${input} (default: standard input)`);

  const encoding = coding("encode", "turn field values into bits", JSON_INPUT)
    .option("--out <file>", "write the frames as a capture: a .pcap or .pcapng file")
    .option("--examples", "with --out: take the layout's examples as the input");
  withExample(withEditionOptions(encoding), `echo '{"station": 1441, "mcs": 9}' | draftwright encode status`);
  encoding.action((id: string, file: string | undefined, flags: EditionOptions & CaptureFlags) =>
    encode(context, file, { ...flags, project: context.project(), id }),
  );

  const decoding = coding("decode", "turn bits or hex into field values", `${JSON_INPUT}, or a pcap or pcapng file`);
  decoding.option("--fields", 'print {"values", "fields"}, with the place of each field');
  withExample(withEditionOptions(decoding), `echo '{"hex": "a1 4d"}' | draftwright decode status`);
  decoding.action((id: string, file: string | undefined, flags: EditionOptions & { fields?: boolean }) =>
    decode(context, file ?? "-", { ...flags, project: context.project(), id }),
  );
};
