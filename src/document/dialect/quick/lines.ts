import type { Node } from "mdast";

type Position = NonNullable<Node["position"]>;

const DOUBT = new Error("The quick reader leaves this text to remark.");

/** Gives up on text whose reading is not certain. */
export function doubt(): never {
  throw DOUBT;
}

export function unlessDoubtful<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (thrown) {
    if (thrown === DOUBT) return undefined;
    throw thrown;
  }
}

/** The lines of a source, counted from 0. */
export class Lines {
  readonly source: string;
  readonly count: number;
  readonly #starts = [0];
  /** Where each line's content starts, once the list items around it have taken their indentation. */
  readonly #contents: number[];
  readonly #placesAll: boolean;
  #cursor = 0;

  constructor(source: string, placesAll: boolean) {
    for (let end = source.indexOf("\n"); end >= 0; end = source.indexOf("\n", end + 1)) this.#starts.push(end + 1);
    this.source = source;
    this.#placesAll = placesAll;
    this.count = this.#starts.length;
    this.#contents = [...this.#starts];
  }

  start(line: number): number {
    return this.#starts[line] ?? this.source.length + 1;
  }

  content(line: number): number {
    return this.#contents[line] ?? this.source.length;
  }

  end(line: number): number {
    return this.start(line + 1) - 1;
  }

  /** The end without trailing spaces. */
  trimmedEnd(line: number): number {
    let end = this.end(line);
    while (end > this.content(line) && this.source[end - 1] === " ") end--;
    return end;
  }

  text(line: number): string {
    return this.source.slice(this.content(line), this.end(line));
  }

  isBlank(line: number): boolean {
    return this.trimmedEnd(line) <= this.content(line);
  }

  skip(line: number, characters: number): void {
    this.#contents[line] = Math.min(this.content(line) + characters, this.end(line));
  }

  lineOf(offset: number): number {
    while (offset < this.start(this.#cursor)) this.#cursor--;
    while (offset >= this.start(this.#cursor + 1)) this.#cursor++;
    return this.#cursor;
  }

  #point(offset: number): Position["start"] {
    const line = this.lineOf(offset);
    return { line: line + 1, column: offset - this.start(line) + 1, offset };
  }

  between(start: number, end: number): Position {
    return { start: this.#point(start), end: this.#point(end) };
  }

  /** Text, emphasis, lists and cells need a position only for their ranges. */
  placed<T extends Node>(node: T, start: number, end: number): T {
    if (this.#placesAll) node.position = this.between(start, end);
    return node;
  }

  covering(first: number, last: number): Position {
    return this.between(this.content(first), this.end(last));
  }
}
