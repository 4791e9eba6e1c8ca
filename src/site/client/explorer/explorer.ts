// Ties the parts of the page to one state: each edit makes a new state, and all parts are drawn from that.
import type { Json } from "../../../define/model.ts";
import { messageOf } from "../../../document/findings.ts";
import { memoize } from "../../../support/memoize.ts";
import type { ExplorerData } from "../../common/explorer-data.ts";
import { readState, type State, stateFragment } from "../../common/explorer-state.ts";
import { element, fill, nearest } from "../page.ts";
import type { Naming } from "./bit-grid.ts";
import { Form } from "./form.ts";
import { Labels } from "./labels.ts";
import { bitNote, readableJson, resultNotes, stateNote } from "./notes.ts";
import { decoded, encoded, failure, knownShape, type Outcome } from "./outcome.ts";
import { fitted, type Values } from "./shape.ts";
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
    this.#values = new Form(element(".inputs .values"), labels, (input) => this.#encode(input));
    this.#known = new Form(element(".received"), labels, (known) => this.#change({ ...this.#state, known }));
    this.#streams = new Streams(element(".streams"), {
      receive: (received) => this.#decode(received),
      point: (stream, bit) => fill(element(".field-note"), bitNote(stream, bit, notes, this.#naming)),
    });
    this.#listen();
  }

  /** Shows the state that the address holds. */
  restore(): void {
    try {
      this.#state = readState(location.hash);
    } catch {
      this.#fail(
        "The address is cut short or damaged. Choose an example, or open the page without what follows the #.",
      );
      return;
    }
    if (this.#state.switched.length > 0) document.querySelector(".changes")?.setAttribute("open", "");
    this.#show();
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
    document.addEventListener("keydown", ({ key }) => key === "Escape" && fill(element(".field-note"), ""));
    for (const box of this.#switches) box.addEventListener("input", () => this.#switch());
  }

  #encode(input: Json | undefined): void {
    this.#change({ input, switched: this.#state.switched });
  }

  #decode(received: Values): void {
    const known = this.#state.known ?? fitted(knownShape(this.#subject(), received), this.#value);
    this.#change({ received, known, switched: this.#state.switched });
  }

  #switch(): void {
    const switched = this.#switches.filter((box) => box.checked !== box.defaultChecked).map(({ value }) => value);
    this.#change({ ...this.#state, switched });
    // A change can bring a field, or take one away.
    const { input } = this.#state;
    if (input !== undefined && this.#value !== undefined) this.#encode(fitted(this.#subject().input, input));
  }

  #change(state: State): void {
    this.#state = state;
    history.replaceState(null, "", stateFragment(state) || location.pathname);
    this.#show();
  }

  #subject(): Subject {
    const { switched } = this.#state;
    return memoize(this.#subjects, switched.join(" "), () => {
      const on = new Set(this.#data.changesOn);
      for (const change of switched) if (!on.delete(change)) on.add(change);
      return subjectOf(this.#data, on);
    });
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
      const outcome = received
        ? decoded(subject, received, known)
        : encoded(subject, input === undefined ? fitted(subject.input, example?.input) : input);
      this.#value = outcome.value;
      this.#values.show(subject.input, outcome.value);
      this.#known.show(received ? knownShape(subject, received) : { kind: "group", members: () => [] }, known);
      this.#showOutcome(outcome, subject.received !== undefined);
    } catch (thrown) {
      this.#fail(thrown);
    }
  }

  #showOutcome(outcome: Outcome, decodes: boolean): void {
    const { received } = this.#state;
    fill(element(".state"), stateNote(outcome, received !== undefined, decodes));
    fill(element(".results"), resultNotes(outcome, this.#naming));
    fill(element(".field-note"), "");
    this.#streams.show(outcome, received, decodes, this.#naming);
    if (document.activeElement !== this.#json)
      this.#json.value = outcome.value === undefined ? "" : readableJson(outcome.value);
  }
}
