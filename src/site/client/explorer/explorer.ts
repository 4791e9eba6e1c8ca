// Ties the parts of the page to one state: each edit makes a new state, and all parts are drawn from that.

import { fitted, overlaid, type Path, type Values, valuesOf, withPart } from "../../../define/form/shape.ts";
import type { Json, Stream } from "../../../define/model.ts";
import { messageOf } from "../../../document/findings.ts";
import { memoize } from "../../../support/memoize.ts";
import { html } from "../../../write/html/escape.ts";
import type { ExplorerData } from "../../common/explorer-data.ts";
import type { State } from "../../common/explorer-state.ts";
import { element, fill, nearest } from "../page.ts";
import { canUndo, readAddress, writeAddress } from "./address.ts";
import type { Naming } from "./bit-grid.ts";
import { Form } from "./form.ts";
import { Labels } from "./labels.ts";
import { bitNote, readableJson, resultNotes, stateNote } from "./notes.ts";
import { decoded, encoded, failure, knownShape, type Outcome, valuesRead } from "./outcome.ts";
import { Streams } from "./streams.ts";
import { type Subject, subjectOf } from "./subject.ts";

export class Explorer {
  readonly #data: ExplorerData;
  readonly #naming: Naming;
  readonly #values: Form;
  readonly #known: Form;
  readonly #streams: Streams;
  readonly #menu = document.querySelector<HTMLSelectElement>(".start select");
  readonly #json = element<HTMLTextAreaElement>(".json textarea");
  readonly #switches = [...document.querySelectorAll<HTMLInputElement>(".changes input")];
  readonly #subjects = new Map<string, Subject>();
  readonly #undo = element<HTMLButtonElement>(".undo");
  /** The switches as they were before the last one was used. The bits that differ from then are marked. */
  #switchedBefore: readonly string[] = [];
  #state: State = { switched: [] };
  /** The values that the form shows. */
  #value: Json | undefined;

  constructor(data: ExplorerData) {
    const [labels, notes] = [new Labels(data), new Map(data.fields)];
    this.#data = data;
    this.#naming = {
      labels,
      position: (start, width) => this.#subject().position(start, width),
    };
    this.#values = new Form(element(".inputs .values"), labels, (input, path) => this.#edit(input, path));
    this.#known = new Form(element(".received"), labels, (known) => this.#change({ ...this.#state, known }));
    this.#streams = new Streams(element(".streams"), {
      receive: (received) => this.#decode(received),
      point: (stream, bit) => fill(element(".field-note"), bitNote(stream, bit, notes, this.#naming)),
    });
    this.#listen();
  }

  /** Shows the state that the address holds. */
  restore(): void {
    const state = readAddress(this.#switches.map(({ value }) => value));
    [this.#state, this.#switchedBefore] = [typeof state === "string" ? { switched: [] } : state, []];
    if (this.#state.switched.length > 0) document.querySelector(".changes")?.setAttribute("open", "");
    this.#show();
    if (typeof state === "string") this.#fail(state);
  }

  #listen(): void {
    this.#menu?.addEventListener("input", () =>
      this.#change({ example: this.#menu?.value, switched: this.#state.switched }),
    );
    this.#json.addEventListener("input", () => {
      try {
        this.#encode(JSON.parse(this.#json.value));
      } catch (thrown) {
        this.#fail(`This is not JSON: ${messageOf(thrown)}`);
      }
    });
    element(".state").addEventListener("click", (event) => nearest(event, "button") && this.#encode(this.#value));
    this.#undo.addEventListener("click", () => history.back());
    document.addEventListener("keydown", ({ key }) => key === "Escape" && fill(element(".field-note"), ""));
    for (const box of this.#switches) box.addEventListener("input", () => this.#switch());
  }

  #encode(input: Json | undefined): void {
    const { switched, kept } = this.#state;
    this.#change({ input, kept, switched });
  }

  /** What a receiver knows, such as the bandwidth, stands in both forms. To set it in either keeps the pasted bits. */
  #edit(input: Json, [key]: Path): void {
    const { received, known } = this.#state;
    const shape = received && knownShape(this.#subject(), received);
    if (typeof key === "string" && shape?.members({}).some((member) => member.key === key))
      this.#change({ ...this.#state, known: withPart(known, [key], valuesOf(input)[key]) });
    else this.#encode(input);
  }

  #decode(received: Values): void {
    const subject = this.#subject();
    const known =
      this.#state.known ?? fitted(knownShape(subject, received), subject.known?.(this.#value) ?? this.#value);
    this.#change({ received, known, switched: this.#state.switched });
  }

  #switch(): void {
    const switched = this.#switches.filter((box) => box.checked !== box.defaultChecked).map(({ value }) => value);
    const { input, kept } = this.#state;
    this.#switchedBefore = this.#state.switched;
    if (input === undefined) this.#change({ ...this.#state, switched });
    else {
      // A change can bring a field, or take one away.
      const all = overlaid(kept, input);
      this.#change({ input: this.#fittedTo(switched, all), kept: all, switched });
    }
  }

  /** Where the switches take the whole subject away, `#show` says so. */
  #fittedTo(switched: readonly string[], input: Json): Json {
    try {
      return fitted(this.#subject(switched).input, input);
    } catch {
      return input;
    }
  }

  #change(state: State): void {
    const typedIn = document.activeElement?.closest<HTMLInputElement>("textarea, input:not([type=checkbox])");
    this.#state = state;
    writeAddress(state, typedIn?.name);
    this.#show();
  }

  #subject(switched = this.#state.switched): Subject {
    return memoize(this.#subjects, switched.join(" "), () => {
      const on = new Set(this.#data.changesOn);
      for (const change of switched) if (!on.delete(change)) on.add(change);
      return subjectOf(this.#data, on);
    });
  }

  #outcome(switched: readonly string[], input: Json | undefined): Outcome {
    const [subject, { received, known }] = [this.#subject(switched), this.#state];
    return received ? decoded(subject, received, known) : encoded(subject, input ?? null);
  }

  /** What the same values gave before the last switch. */
  #streamsBefore(input: Json): readonly Stream[] | undefined {
    if (String(this.#switchedBefore) === String(this.#state.switched)) return undefined;
    try {
      return this.#outcome(
        this.#switchedBefore,
        this.#fittedTo(this.#switchedBefore, overlaid(this.#state.kept, input)),
      ).streams;
    } catch {
      return undefined;
    }
  }

  #fail(message: unknown): void {
    this.#value = undefined;
    this.#showOutcome(failure(message), false);
  }

  #show(): void {
    const { example: chosen, input, received, known, switched } = this.#state;
    const example = this.#data.examples.find(({ id }) => id === (chosen ?? id));
    for (const box of this.#switches) box.checked = box.defaultChecked !== switched.includes(box.value);
    if (this.#menu) this.#menu.value = (input === undefined && !received && example?.id) || "";
    try {
      if (chosen !== undefined && !example) throw new Error(`This draft has no example "${chosen}".`);
      const subject = this.#subject();
      const outcome = this.#outcome(switched, input === undefined ? fitted(subject.input, example?.input) : input);
      const isPartial = received !== undefined && outcome.value === undefined;
      this.#value = outcome.value;
      this.#values.show(
        subject.input,
        isPartial ? overlaid(valuesRead(subject, outcome), known ?? {}) : outcome.value,
        {
          isPartial,
          refusal: received ? undefined : outcome.problems[0]?.message,
        },
      );
      this.#known.show(received ? knownShape(subject, received) : { kind: "group", members: () => [] }, known);
      this.#showOutcome(
        { ...outcome, before: this.#streamsBefore(input ?? example?.input ?? {}) },
        subject.received !== undefined,
      );
    } catch (thrown) {
      this.#fail(thrown);
    }
  }

  #showOutcome(outcome: Outcome, decodes: boolean): void {
    const { received } = this.#state;
    fill(element(".state"), stateNote(outcome, received !== undefined, decodes));
    fill(
      element(".glance"),
      outcome.streams.map(({ hex }) => html`<code>${hex}</code>`),
    );
    this.#undo.disabled = !canUndo();
    fill(element(".results"), resultNotes(outcome, this.#naming));
    fill(element(".field-note"), "");
    this.#streams.show(outcome, received, decodes, this.#naming);
    if (document.activeElement !== this.#json)
      this.#json.value = outcome.value === undefined ? "" : readableJson(outcome.value);
  }
}
