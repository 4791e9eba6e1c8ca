/** What a command sees of the outside. */
export interface Terminal {
  readonly cwd: string;
  input(): AsyncIterable<Uint8Array>;
  out(text: string): void;
  err(text: string): void;
  /** Whether a person is watching standard error. */
  readonly interactive: boolean;
}
