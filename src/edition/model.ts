import type { Definition, Json, Run } from "../define/model.ts";
import type { Finding, Place } from "../document/findings.ts";
import type { Block, Cids, Document, Inline, TargetKind } from "../document/nodes.ts";
import type { Embed } from "../document/source-nodes.ts";
import type { Project } from "../project/model.ts";
import type { Definitions } from "../project/modules/definitions.ts";
import type { Provenances } from "./provenance.ts";

export interface EditionOptions {
  /** Default: the working draft. */
  readonly draft?: string;
  readonly with?: readonly (string | number)[];
  readonly without?: readonly (string | number)[];
}

/** Which changes are on. */
export interface Selection {
  readonly draft: string;
  /** `D2.0`, or `D2.0 with CID 873`. */
  readonly label: string;
  /** Whether this is the working draft as the ledgers have it. */
  readonly working: boolean;
  /** Whether the change that names these CIDs is on. */
  isOn(cids: Cids): boolean;
}

/** An example as run in one edition. A refusal is a result too. */
export interface Vector {
  readonly id: string;
  readonly title: string;
  readonly of: string;
  readonly input: Json;
  readonly run?: Run;
  readonly error?: string;
  readonly at: Place;
}

/** A project with one set of CIDs on. Definitions and vectors are evaluated when first asked for. */
export interface Edition {
  readonly project: Project;
  readonly selection: Selection;
  readonly definitions: Definitions;
  readonly vectors: readonly Vector[];
  /** The vector of one example, without running the others. */
  vector(id: string): Vector | undefined;
  /** The same definition as this edition has it. */
  get<D extends Definition>(definition: D): D;
  /** This edition with every change that names one of the CIDs on, or off. Untouched files are shared, not re-run. */
  switched(cids: Cids, on: boolean): Edition;
  /** The same for the one change that names exactly these CIDs. */
  switchedChange(cids: Cids, on: boolean): Edition;
  /** This edition's one instance of a class, which is made on first use and dropped with the edition. */
  attached<T>(type: new (edition: Edition) => T): T;
}

export interface Target {
  readonly id: string;
  readonly kind: TargetKind;
  readonly number: string;
  readonly title: Inline[];
  /** The id of the heading that it stands under; a heading has its parent's. */
  readonly clause?: string;
  readonly at?: Place;
}

/** A definition where a clause prints or quotes it. */
export interface Use {
  readonly id: string;
  readonly view: Embed["view"] | "value";
  /** Of a value: `status.bits`. */
  readonly path?: string;
  /** The id of the heading that it stands under. */
  readonly clause?: string;
  readonly at?: Place;
}

/** An edition's text: switched, numbered and with references resolved. */
export interface Draft {
  readonly edition: Edition;
  readonly document: Document;
  /** Headings, tables, figures and equations, in reading order. A layout's figure is `id.figure`. */
  readonly targets: ReadonlyMap<string, Target>;
  readonly uses: readonly Use[];
  /** Of this edition: its definitions and its text. The project's own findings are not repeated. */
  readonly findings: readonly Finding[];
}

export interface TracedDraft extends Draft {
  readonly provenance: Provenances;
}

/** Places the tags that only a comparison of editions can know. Markers are tagged while the text is composed. */
export interface Tagger {
  /**
   * Returns the blocks of an embed with tags added. `print` gives them as another edition defines them (none if it
   * lacks the definition), with this edition's markers and values. Neither has numbers or reference texts yet.
   */
  embed(embed: Embed, blocks: Block[], print: (other: Edition) => Block[]): Block[];
  /** The CIDs whose changes alter a quoted value. `read` gives its text in any edition. */
  value(path: string, read: (edition: Edition) => string | undefined): Cids;
}
