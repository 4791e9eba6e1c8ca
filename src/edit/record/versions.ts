/** A clause or definitions file before and after its edits. A file that is missing has the empty text. */
export interface Versions {
  readonly file: string;
  /** Its name before the edits, if it was renamed. */
  readonly oldFile?: string;
  readonly old: string;
  readonly now: string;
}
