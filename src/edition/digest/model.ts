import type { Definition } from "../../define/model.ts";
import type { Place } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import type { Marker, SourceBlock, SourceImage } from "../../document/source-nodes.ts";
import type { ChangeState } from "../../document/switch-source.ts";
import type { FoundMarker, SourceNode } from "../../document/walk-source.ts";
import type { IsOn } from "../../project/modules/evaluation.ts";
import type { Site } from "../../project/site.ts";
import type { Edition, Vector } from "../model.ts";
import type { Scope } from "./code/scopes.ts";
import type { Switch } from "./code/switches.ts";
import type { ParsedSources } from "./parsed-sources.ts";

export interface Reading {
  /** The markers of an undecided change are part of the content. */
  readonly state: ChangeState;
  /** What stands for a picture. Default: its path. */
  readonly picture?: ((image: SourceImage) => string) | undefined;
}

/** The smallest piece of text that has lines of its own: a heading, paragraph, table row, equation or embed. */
export interface Part {
  readonly content: string;
  readonly node: SourceNode;
  readonly at: Place | undefined;
}

interface Nested {
  readonly cids: Cids;
  readonly at: Place;
  readonly within: Site["within"];
  /** In a definitions' file: where its call or string starts. */
  readonly codeOffset?: number;
}

export interface MarkedText extends Nested, FoundMarker {
  /** The destination of a move, if this is the copy that it has brought along. */
  readonly carrier: Marker | undefined;
  readonly isInBitFigure: boolean;
  /** The outermost blocks of its file, up to the one that holds it. */
  blocksSoFar(): SourceBlock[];
  readonly picture: Reading["picture"];
}

export interface SwitchedCode extends Nested, Switch {
  readonly scope: Scope;
}

/** One place where a CID changes the sources. */
export type Change = MarkedText | SwitchedCode;

/** How one format turns sources into the strings that stored digests are taken of. */
export interface DigestFormat {
  partsOf(blocks: readonly SourceBlock[], reading: Reading): Part[];
  /** Its digest, then `key=digest` for each field of a layout. */
  definitionEntry(definition: Definition, edition: Edition, sources: ParsedSources): string;
  vectorEntry(vector: Vector, edition: Edition, sources: ParsedSources): string;
  /** With the changes inside it switched as given. Undefined for a change that the format does not see. */
  changeContent(change: Change, isOn: IsOn, sources: ParsedSources): string | undefined;
}
