import type { Place } from "../../document/findings.ts";
import { pinpoint, sourceLines } from "../../project/pinpoint.ts";
import type { SourceFiles } from "../../project/source-files.ts";
import { memoize } from "../../support/memoize.ts";
import type { Subject } from "../rule.ts";
import type { TextLine } from "./lines.ts";
import { literalPattern } from "./literal.ts";

function placesOf(files: SourceFiles, at: Place, phrase: string): Place[] {
  const source = sourceLines(files, at.file)
    .slice(at.line - 1, at.endLine ?? at.line)
    .join("\n");
  const places = [...source.matchAll(new RegExp(literalPattern(phrase), "g"))].map(({ index }) => {
    const before = source.slice(0, index);
    return { file: at.file, line: at.line + before.split("\n").length - 1, column: index - before.lastIndexOf("\n") };
  });
  if (places.length > 0) return places;
  const elsewhere = pinpoint(files, at, phrase);
  return elsewhere === at ? [] : [elsewhere];
}

/** Tells where the source of a line has a phrase, if it has. Asked again, it gives the next place. */
export function placesIn({ project }: Subject, { at }: TextLine): (phrase: string) => Place | undefined {
  const unused = new Map<string, Place[]>();
  return (phrase) => {
    const places = memoize(unused, phrase, () => placesOf(project.files, at, phrase));
    return places.length > 1 ? places.shift() : places[0];
  };
}
