import type { Construct, Effects, State, Token } from "micromark-util-types";
import { labelEnd } from "../label.ts";
import { matchAt } from "../syntax.ts";
import { isLineEnd } from "./constructs.ts";

type Form = "directiveText" | "directiveLeaf" | "directiveContainer";

function label(form: Form, source: string): Construct {
  return {
    partial: true,
    tokenize(effects, ok, nok): State {
      const end = labelEnd(source, this.now().offset);
      if (end === undefined) return nok;
      let previous: Token | undefined;
      const bracket = (code: number): void => {
        effects.enter(`${form}LabelMarker`);
        effects.consume(code);
        effects.exit(`${form}LabelMarker`);
      };
      const isEnd: (code: number | null) => boolean = (code) => code === 93 && this.now().offset === end;
      const lineStart: State = (code) => {
        if (code === null) return nok(code);
        if (isEnd(code)) {
          if (previous) effects.exit(`${form}LabelString`);
          bracket(code);
          effects.exit(`${form}Label`);
          return ok;
        }
        if (!previous) effects.enter(`${form}LabelString`);
        const chunk = effects.enter("chunkText", { _contentTypeTextTrailing: true, contentType: "text", previous });
        if (previous) previous.next = chunk;
        previous = chunk;
        return inLine(code);
      };
      const inLine: State = (code) => {
        if (code === null || (isLineEnd(code) && form !== "directiveText")) return nok(code);
        if (isEnd(code)) {
          effects.exit("chunkText");
          return lineStart(code);
        }
        effects.consume(code);
        if (!isLineEnd(code)) return inLine;
        effects.exit("chunkText");
        return lineStart;
      };
      return () => {
        effects.enter(`${form}Label`);
        bracket(91);
        return lineStart;
      };
    },
  };
}

function formOf(opening: string): Form {
  if (opening.startsWith(":::")) return "directiveContainer";
  return opening.startsWith("::") ? "directiveLeaf" : "directiveText";
}

/** A stock directive that starts only where the pattern matches, and whose label ends where `labelEnd` says. */
export function gatedDirective(stock: Construct, pattern: RegExp, source: string): Construct {
  return {
    ...stock,
    tokenize(effects, ok, nok): State {
      const start = this.now().offset;
      const opening = matchAt(pattern, source, start);
      if (opening === undefined) return nok;
      const attempt: Effects["attempt"] = (part, done, failed) => {
        const { offset } = this.now();
        const isLabel = offset === start + opening.length && source[offset] === "[";
        return effects.attempt(isLabel ? label(formOf(opening), source) : part, done, failed);
      };
      return stock.tokenize.call(this, { ...effects, attempt }, ok, nok);
    },
  };
}
