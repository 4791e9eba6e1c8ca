import type { Draft } from "../../edition/model.ts";
import type { Generator, Specification } from "../../generate/model.ts";

/** One build, which may write several languages. */
export interface CodeJob {
  readonly draft: Draft;
  /** Set by the first language. */
  specification?: Specification;
}

/** A language's files, by their paths in the output folder. */
export async function codeFiles(
  job: CodeJob,
  folder: string,
  generate: Generator,
): Promise<{ path: string; bytes: Uint8Array }[]> {
  job.specification ??= (await import("./specification.ts")).specificationOf(job.draft);
  return Array.from(generate(job.specification), ([path, text]) => ({
    path: `${folder}/${path}`,
    bytes: Buffer.from(text),
  }));
}
