// Decoding the frames of a capture file, and writing one.
import { extname } from "node:path";
import { encodedOctets, type Framing, framingOf } from "../capture/framing.ts";
import { OctetStream } from "../capture/octet-stream.ts";
import { DamagedCapture, MAX_PACKET_OCTETS, type Packet } from "../capture/packet.ts";
import { readCapture } from "../capture/read.ts";
import { CAPTURE_FORMATS, type WrittenPacket, writeCapture } from "../capture/write.ts";
import type { CaptureConfig } from "../define/config.ts";
import type { Json, LayoutDefinition } from "../define/model.ts";
import { Refusal, under } from "../define/refusal.ts";
import { messageOf, refuse } from "../document/findings.ts";
import type { Edition } from "../edition/model.ts";
import { CONFIG_FILE } from "../project/find.ts";
import { pinpoint } from "../project/pinpoint.ts";
import { naturalOrder } from "../support/natural-order.ts";
import { didYouMean } from "../support/suggest.ts";
import { type CodingOptions, type DecodingOptions, runnable, withFields } from "./coding.ts";
import { editionWithoutProse } from "./open-edition.ts";
import { writeOutput } from "./output/single-file.ts";

/** The link types that are left for private use. They hold a layout's octets and nothing else. */
const USER_LINK_TYPES = Array.from({ length: 16 }, (_, index) => 147 + index);

function layoutIn(edition: Edition, id: string): LayoutDefinition {
  const definition = runnable(edition, id);
  return definition.kind === "layout" ? definition : refuse("input", `Captures hold layouts, and "${id}" is a codec.`);
}

function declaredFraming(edition: Edition, layout: LayoutDefinition, config: CaptureConfig): Framing {
  const { all } = edition.definitions;
  try {
    if (config.header === undefined) return framingOf(config, layout);
    const header = all.get(config.header)?.definition;
    if (header?.kind === "layout") return framingOf(config, layout, header);
    throw new Refusal(`There is no layout "${config.header}".${didYouMean(config.header, [...all.keys()])}`);
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    const place = pinpoint(edition.project.files, { file: CONFIG_FILE, line: 1 }, "captures");
    return refuse("config", `Link type ${config.linkType}: ${thrown.message}`, place);
  }
}

/** The first is the one that is written. */
function framingsOf(edition: Edition, layout: LayoutDefinition): Framing[] {
  const declared = (edition.project.config.captures ?? []).filter((config) => config.layout === layout.id);
  const bare = USER_LINK_TYPES.map((linkType) => ({ linkType, layout: layout.id }));
  return [...declared, ...bare].map((config) => declaredFraming(edition, layout, config));
}

export interface DecodeCaptureOptions extends DecodingOptions {
  /** The octets of a pcap or pcapng file, such as a stream from `createReadStream`. */
  readonly capture: AsyncIterable<Uint8Array>;
}

/** `frame` counts from 1, as in Wireshark. */
export type DecodedFrame = { readonly frame: number } & ({ readonly output: Json } | { readonly error: string });

/** Decodes each packet as it arrives. A bad frame gives an error, and the rest go on; a damaged file ends with one. */
export async function* decodeCapture(options: DecodeCaptureOptions): AsyncGenerator<DecodedFrame> {
  const edition = editionWithoutProse(options);
  const layout = layoutIn(edition, options.id);
  const framings = framingsOf(edition, layout);

  function decode(packet: Packet): Json {
    const framing = framings.find(({ linkType }) => linkType === packet.linkType);
    if (!framing)
      throw new Refusal(
        `The packet has the link type ${packet.linkType}. If that holds "${layout.id}", add it to "captures" in ${CONFIG_FILE}.`,
      );
    const { frame, addedOctets } = framing.unwrap(packet);
    if (!options.fields) return layout.decodeJson(frame);
    const { values, fields } = withFields(layout, frame);
    return { values, fields: addedOctets > 0 ? fields.slice(0, -1) : fields };
  }

  function answer(packet: Packet, frame: number): DecodedFrame {
    try {
      return { frame, output: decode(packet) };
    } catch (thrown) {
      return { frame, error: messageOf(thrown) };
    }
  }

  let frame = 1;
  try {
    for await (const packet of readCapture(new OctetStream(options.capture))) yield answer(packet, frame++);
  } catch (thrown) {
    if (!(thrown instanceof DamagedCapture)) throw thrown;
    yield { frame, error: thrown.message };
  }
}

export interface CaptureWriterOptions extends CodingOptions {
  /** Ends in `.pcap` or `.pcapng`. */
  readonly out: string;
  /** Files that `out` must not replace. */
  readonly inputs?: readonly string[];
}

export interface CaptureWriter {
  /** Encodes one frame, or throws the reason why not. */
  add(input: unknown, comment?: string): void;
  /** Adds the edition's examples of the layout, each with its title as the packet's comment. */
  addExamples(): void;
  /** Returns the number of frames, and where an overwritten file of somebody else's is kept. */
  write(): { frames: number; kept: string[] };
}

export function captureWriter(options: CaptureWriterOptions): CaptureWriter {
  const { id, out, project, inputs } = options;
  const format =
    CAPTURE_FORMATS.find((ending) => `.${ending}` === extname(out).toLowerCase()) ??
    refuse("output", `${out} must end in .pcap or .pcapng.`);
  const edition = editionWithoutProse(options);
  const layout = layoutIn(edition, id);
  const { linkType, fcsOctets, wrap } = framingsOf(edition, layout)[0] as Framing;
  const packets: WrittenPacket[] = [];

  function add(input: unknown, comment?: string): void {
    const octets = wrap(encodedOctets(layout, input));
    if (octets.length > MAX_PACKET_OCTETS)
      throw new Refusal(`A packet may have ${MAX_PACKET_OCTETS} octets, and this has ${octets.length}.`);
    packets.push({ octets, comment });
  }

  return {
    add,
    addExamples() {
      const examples = [...edition.definitions.all.values()]
        .sort(({ at: a }, { at: b }) => naturalOrder(a.file, b.file) || a.line - b.line)
        .flatMap(({ definition }) => (definition.kind === "example" && definition.of.id === id ? [definition] : []));
      if (examples.length === 0) refuse("input", `${edition.selection.label} has no example of "${id}".`);
      try {
        for (const example of examples) under([example.id], () => add(example.input, example.title));
      } catch (thrown) {
        refuse("input", messageOf(thrown));
      }
    },
    write: () => ({
      frames: packets.length,
      kept: writeOutput(out, writeCapture(format, { linkType, fcsOctets, packets }), { project, inputs }),
    }),
  };
}
