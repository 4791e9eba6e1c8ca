import type { Code, Construct, State, TokenType } from "micromark-util-types";
import { matchAt, OPERAND_END } from "../syntax.ts";

declare module "micromark-util-types" {
  interface TokenTypeMap {
    span: "span";
    rawBlock: "rawBlock";
    rawLine: "rawLine";
  }
  interface Token {
    kind?: string;
  }
}

export const isLineEnd = (code: Code): boolean => code !== null && code < -2;

/** Takes all that the pattern matches as one token, unless the cell, label or container ends first. */
export function literal(type: TokenType, kind: string, pattern: RegExp, source: string): Construct {
  return {
    concrete: type === "rawBlock",
    tokenize(effects, ok, nok): State {
      const start = this.now().offset;
      const match = matchAt(pattern, source, start);
      if (match === undefined) return nok;
      if (type === "rawBlock" && this.interrupt) return ok;
      const isDone = (): boolean => this.now().offset >= start + match.length;
      const between: State = (code) => {
        if (isDone()) {
          effects.exit(type);
          return ok(code);
        }
        if (code === null) return nok(code);
        effects.enter(isLineEnd(code) ? "lineEnding" : "rawLine");
        if (!isLineEnd(code)) return inLine(code);
        effects.consume(code);
        effects.exit("lineEnding");
        return between;
      };
      const inLine: State = (code) => {
        // -1 is the padding of a tab, which has no offset of its own.
        if (code === null || isLineEnd(code) || (isDone() && code !== -1)) {
          effects.exit("rawLine");
          return between(code);
        }
        effects.consume(code);
        return inLine;
      };
      effects.enter(type, { kind });
      return between;
    },
  };
}

/** CommonMark stops at six `#`. */
export function deepHeading(source: string): Construct {
  return {
    tokenize(effects, ok, nok): State {
      if (matchAt(/#{7,}[ \t]+[^ \t\n]/y, source, this.now().offset) === undefined) return nok;
      const run =
        (type: TokenType, takes: (code: Code) => boolean, next: State): State =>
        (first) => {
          effects.enter(type, type === "chunkText" ? { contentType: "text" } : {});
          const inside: State = (code) => {
            if (!takes(code)) {
              effects.exit(type);
              return next(code);
            }
            effects.consume(code);
            return inside;
          };
          return inside(first);
        };
      const end: State = (code) => {
        effects.exit("atxHeading");
        return ok(code);
      };
      const title = run("chunkText", (code) => code !== null && !isLineEnd(code), end);
      const space = run("whitespace", (code) => code === 32 || code === -1 || code === -2, title);
      effects.enter("atxHeading");
      return run("atxHeadingSequence", (code) => code === 35, space);
    },
  };
}

/** The stock emphasis, except that a multiplication sign opens none. */
export function asterisk(attention: Construct): Construct {
  return {
    ...attention,
    tokenize(effects, ok, nok): State {
      const { previous } = this;
      const isOperator = previous !== null && previous > 0 && OPERAND_END.test(String.fromCharCode(previous));
      const after: State = (code) => {
        const sequence = this.events.at(-1)?.[1];
        if (sequence && isOperator) sequence._open = false;
        return ok(code);
      };
      return attention.tokenize.call(this, effects, after, nok);
    },
  };
}
