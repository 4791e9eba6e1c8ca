// Each stream's bits and hex, which the reader can point at, flip and paste.

import { type Values, valuesOf } from "../../../define/form/shape.ts";
import type { Stream } from "../../../define/model.ts";
import { counted } from "../../../support/counted.ts";
import { attributes, type Html, html, joined } from "../../../write/html/escape.ts";
import { element, fill, nearest } from "../page.ts";
import { pathAt, watchBits } from "./bit-events.ts";
import { bitGrid, type Naming } from "./bit-grid.ts";
import type { Outcome } from "./outcome.ts";

interface StreamEvents {
  /** All streams, as the reader has just changed them. */
  receive(streams: Values): void;
  point(stream: Stream, bit: number): void;
}

function title(path: string, stream: Stream | undefined, { labels }: Naming): Html {
  const name = stream?.label ?? path;
  const parts = [name && labels.rich(name), stream && counted(stream.bits.length, "bit")].filter(Boolean);
  return html`${parts.length > 0 ? joined(parts, ", ") : "Bits"} <small>in transmission order</small>`;
}

export class Streams {
  readonly #container: HTMLElement;
  #streams: readonly Stream[] = [];
  /** `{bits}` or `{hex}`, by path. */
  #sources: Values = {};
  /** They keep their boxes after a refusal, so that hex can still be pasted. */
  #lastPaths = [""];
  #decodes = false;
  #frames = "";

  constructor(container: HTMLElement, { receive, point }: StreamEvents) {
    this.#container = container;
    const change = (path: string, source: Values): void => receive({ ...this.#sources, [path]: source });
    const streamAt = (path: string): Stream | undefined => this.#streams.find((stream) => stream.path === path);
    container.addEventListener("input", (event) => {
      change(pathAt(event), { hex: nearest<HTMLTextAreaElement>(event, "textarea")?.value ?? "" });
    });
    container.addEventListener("click", (event) => {
      const added = nearest(event, "[data-adds]")?.dataset.adds;
      if (added !== undefined) change(added, { hex: "" });
    });
    watchBits(container, {
      flip: (path, bit) => {
        const bits = [...(streamAt(path)?.bits ?? "")];
        if (this.#decodes) change(path, { bits: bits.with(bit, bits[bit] === "1" ? "0" : "1").join("") });
      },
      point(path, bit) {
        const stream = streamAt(path);
        if (stream) point(stream, bit);
      },
    });
  }

  show({ streams, problems, before }: Outcome, received: Values | undefined, decodes: boolean, naming: Naming): void {
    const sent = streams.map(({ path, bits }) => [path, { bits }]);
    const blank = decodes ? this.#lastPaths.map((path) => [path, { hex: "" }]) : [];
    this.#sources = received ?? Object.fromEntries(streams.length > 0 ? sent : blank);
    [this.#streams, this.#decodes] = [streams, decodes];
    if (streams.length > 0) this.#lastPaths = streams.map(({ path }) => path);
    this.#showFrames();
    for (const frame of this.#container.querySelectorAll<HTMLElement>("[data-path]")) {
      const { path = "" } = frame.dataset;
      const stream = streams.find((one) => one.path === path);
      fill(element("h2", frame), title(path, stream, naming));
      fill(
        element(".grid", frame),
        stream &&
          bitGrid(
            stream,
            problems,
            naming,
            before?.find((one) => one.path === path),
          ),
      );
      frame.querySelector("[data-bit]")?.setAttribute("tabindex", "0");
      const box = element<HTMLTextAreaElement>("textarea", frame);
      const hex = String(valuesOf(this.#sources[path]).hex ?? stream?.hex ?? box.value);
      if (box.value !== hex) box.value = hex;
    }
  }

  /** They stay while the paths do, as the reader may be typing in one. */
  #showFrames(): void {
    const own = attributes({ readonly: !this.#decodes, placeholder: "Paste octets here, as in 4a 07 c1" });
    const paths = Object.keys(this.#sources);
    const [, list, index] = /^(.*\b)(\d+)$/.exec(paths.at(-1) ?? "") ?? [];
    const adder = html`<button type="button" data-adds="${list}${Number(index) + 1}">Add a stream</button>`;
    const frames = html`${paths.map(
      (path) => html`
        <div class="stream" data-path="${path}">
          <h2></h2>
          <label class="hex">Hex<textarea name="hex ${path}" rows="1" spellcheck="false"${own}></textarea></label>
          <div class="grid"></div>
        </div>`,
    )}${this.#decodes && index !== undefined && adder}`;
    if (frames.markup !== this.#frames) fill(this.#container, frames);
    this.#frames = frames.markup;
  }
}
