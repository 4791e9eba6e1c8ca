import type { CallExpression, Node } from "oxc-parser";
import type { ChangeNames } from "../../../document/changes.ts";
import type { Cids } from "../../../document/nodes.ts";
import type { Range } from "../../../document/range.ts";
import { cidArgument } from "../../markers/model.ts";
import type { Addition } from "../additions.ts";

/** The two versions of a TypeScript text, and the change that is to hold their differences. */
export interface CodeSides {
  readonly old: string;
  readonly now: string;
  /** As a call cites them. */
  readonly cids: Cids;
  readonly names: ChangeNames | undefined;
  /** What the file calls `cid`. */
  readonly callee: string;
  isCall(node: Node): node is CallExpression;
  /** Only the side that is on may be evaluated, as the other has been seen to fail. */
  readonly lazy: boolean;
  /** The code may run for inputs that no example has. */
  readonly inFunction?: boolean;
  /** The code is the value of a `text`, or a piece of it. */
  readonly inText?: boolean;
}

export const callStart = ({ callee, cids }: CodeSides): string => `${callee}(${cidArgument(cids)}, { `;
export const switchOf = (sides: CodeSides, onIs = true): string => `${callStart(sides)}was: ${!onIs}, now: ${onIs} })`;
export const around = ({ start, end }: Range, open: string, close: string): Addition => ({ start, end, open, close });
