import type { WordField } from "./model.ts";

/** Follows the fields of a story, which nest and may run over many paragraphs. */
export class Fields {
  /** Those that are open, outermost first. */
  open: readonly WordField[] = [];
  /** Those whose code is being read: what stands there is not shown. */
  readonly #inCode = new Set<WordField>();

  get inCode(): boolean {
    return this.#inCode.size > 0;
  }

  begin(field: WordField): void {
    this.open = [...this.open, field];
    this.#inCode.add(field);
  }

  /** The result of a field that stands in another's code is part of that code. */
  addCode(text: string): void {
    const field = this.open.findLast((open) => this.#inCode.has(open));
    if (field) field.code += text;
  }

  /** Ends the code of the innermost field, and returns the field if it was still in its code. */
  separate(): WordField | undefined {
    const field = this.open.at(-1);
    if (!field || !this.#inCode.delete(field)) return undefined;
    field.code = field.code.trim();
    return field;
  }

  end(): void {
    this.separate();
    this.open = this.open.slice(0, -1);
  }

  /** Reads content that is the result of a field with no marks of its own. */
  around(code: string, read: () => void): void {
    this.begin({ code });
    this.separate();
    read();
    this.end();
  }
}
