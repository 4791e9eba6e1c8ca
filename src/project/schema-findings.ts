import type { ZodType } from "zod";
import { lazyLibrary } from "../support/lazy.ts";
import { didYouMean } from "../support/suggest.ts";

export const zod = lazyLibrary<typeof import("zod")>("zod");

export interface SchemaFault {
  /** The innermost key, by which the fault can be found in the source. */
  readonly key: string;
  readonly message: string;
}

/** What a schema has against a value, in words. `knownKeys` are suggested for a misspelt key. */
export function schemaFaults(schema: ZodType, value: unknown, knownKeys: readonly string[]): SchemaFault[] {
  return (schema.safeParse(value, { reportInput: true }).error?.issues ?? []).flatMap((issue) => {
    const path = issue.path.join(".");
    if (issue.code === "unrecognized_keys") {
      const place = path && ` in "${path}"`;
      return issue.keys.map((key) => ({ key, message: `Unknown key "${key}"${place}.${didYouMean(key, knownKeys)}` }));
    }
    const key = String(issue.path.findLast((part) => typeof part === "string") ?? "");
    const fault = issue.input === undefined ? " is missing" : `: ${issue.message.replace(/^Invalid \w+: /, "")}`;
    return [{ key, message: `"${path}"${fault}.` }];
  });
}
