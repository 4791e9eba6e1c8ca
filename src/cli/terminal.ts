/** What a command sees of the outside. */
export interface Terminal {
  readonly cwd: string;
  input(): AsyncIterable<Uint8Array>;
  out(text: string): void;
  /** Settles once the reader of standard output has caught up. */
  drained?(): Promise<unknown>;
  err(text: string): void;
  /** Whether a person is watching standard error. */
  readonly interactive: boolean;
}
