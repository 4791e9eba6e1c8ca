// What a page of the bit explorer tells its script.
import type { HouseStyle } from "../../define/house-style.ts";
import type { Json } from "../../define/model.ts";

export const EXPLORER_DATA = "explorer";
export const moduleKey = (name: string): string => `module ${name}`;

export interface ExplorerData {
  readonly id: string;
  /** The file that exports the definition. */
  readonly file: string;
  /** For each file that must run, the module that each of its imports names. */
  readonly imports: Readonly<Record<string, Readonly<Record<string, string>>>>;
  /** The changes in those files that are on, by `changeKey`. */
  readonly changesOn: readonly string[];
  readonly examples: readonly { readonly id: string; readonly input: Json }[];
  readonly style: HouseStyle;
  /** Markup that tells of a field, by `fieldKey`. */
  readonly fields: readonly (readonly [key: string, markup: string])[];
  /** The markup of those names and labels that are more than plain text, by their Markdown. */
  readonly labels: readonly (readonly [markdown: string, markup: string])[];
}

export const fieldKey = (layout: string, field: string): string => `${layout}.${field}`;
