import { bareCid, normalCid } from "../define/cid-form.ts";
import type { ProjectConfig } from "../define/config.ts";
import type { ChangeNames } from "../document/changes.ts";
import { parseMarkdown } from "../document/dialect/parse.ts";
import { errorAt, type Finding, type Place } from "../document/findings.ts";
import { didYouMean } from "../support/suggest.ts";
import { splitFrontMatter } from "./front-matter.ts";
import { implicitIds } from "./implicit-ids.ts";
import type { Comment } from "./ledger/comment.ts";
import type { Submission } from "./model.ts";
import { pinpoint } from "./pinpoint.ts";
import type { SourceReader } from "./reader.ts";
import { schemaFaults, zod } from "./schema-findings.ts";
import { markerSites, siteFindings, unknownCidMessage } from "./sites.ts";
import { CLAUSE_LIMIT, MARKDOWN_FILE } from "./source-files.ts";

/** A submission's own rival proposal is found by its name, so `145@bob` in the list means `145`. */
const listedCid = (written: string): string => normalCid(bareCid(written)) ?? written;

function parseSubmission(
  text: string,
  file: string,
  names: ChangeNames | undefined,
): { submission?: Submission; findings: Finding[] } {
  const { data, body, bodyLine, findings } = splitFrontMatter(text, file);
  if (data === undefined) return { findings };
  const { z } = zod();
  const words = z.string().regex(/\S/, "it is empty");
  const author = z.union([words, z.strictObject({ name: words, affiliation: z.string().optional() })]);
  const status = z
    .string()
    .trim()
    .toLowerCase()
    .pipe(z.enum(["accepted", "revised", "rejected"]));
  const schema = z.strictObject({
    number: words,
    revision: z.string().regex(/^r?\d+$/i, "expected a whole number"),
    title: words,
    cids: z.union([z.array(words), words]),
    date: words.optional(),
    authors: z.union([z.array(author), author]).optional(),
    base: words.optional(),
    revisions: z.array(words).optional(),
    resolutions: z.record(z.string(), z.strictObject({ status, resolution: words.optional() })).optional(),
  });
  const head = schema.safeParse(data).data;
  for (const { key, message } of schemaFaults(schema, data, [...Object.keys(schema.shape), "status", "resolution"])) {
    const line = Math.max(1, text.split("\n", bodyLine).findIndex((source) => source.includes(`${key}:`)) + 1);
    findings.push(errorAt("front-matter", message, { file, line }));
  }
  const discussion = parseMarkdown(body, file, { firstLine: bodyLine, names });
  const all = [...findings, ...discussion.findings];
  if (!head) return { findings: all };
  implicitIds()(discussion.blocks);
  const cids = [head.cids].flat().flatMap((list) => list.split(/[\s,]+/).filter(Boolean));
  const submission: Submission = {
    ...head,
    name: file.slice(file.indexOf("/") + 1).replace(MARKDOWN_FILE, ""),
    file,
    revision: Number(head.revision.replace(/^r/i, "")),
    cids: [...new Set(cids.map(listedCid))],
    authors: [head.authors ?? []].flat().map((named) => (typeof named === "string" ? { name: named } : named)),
    revisions: head.revisions ?? [],
    resolutions: Object.fromEntries(Object.entries(head.resolutions ?? {}).map(([cid, own]) => [listedCid(cid), own])),
    discussion: discussion.blocks,
  };
  return { submission, findings: all };
}

export function readSubmissions(
  reader: SourceReader,
  config: ProjectConfig,
  comments: ReadonlyMap<string, Comment>,
): Submission[] {
  const drafts = config.drafts.map(({ name }) => name);
  return reader.list("submissions", MARKDOWN_FILE).flatMap((file) => {
    const submission = reader.parse(file, CLAUSE_LIMIT, (text) =>
      parseSubmission(text, file, reader.names),
    )?.submission;
    if (!submission) return [];
    const head: Place = { file, line: 1, endLine: submission.discussion[0]?.at?.line ?? 100 };
    for (const cid of submission.cids.filter((listed) => !comments.has(listed))) {
      reader.findings.push(
        errorAt("unknown-cid", unknownCidMessage(cid, comments), pinpoint(reader.files, head, cid), [cid]),
      );
    }
    for (const cid of Object.keys(submission.resolutions).filter((resolved) => !submission.cids.includes(resolved))) {
      const message = `CID ${cid} has a resolution here, but is not in "cids".`;
      reader.findings.push(errorAt("front-matter", message, pinpoint(reader.files, head, `${cid}:`), [cid]));
    }
    const { base } = submission;
    if (base !== undefined && !drafts.includes(base)) {
      const message = `"base" names "${base}", which is no draft in the config.${didYouMean(base, drafts)}`;
      reader.findings.push(errorAt("unknown-draft", message, pinpoint(reader.files, head, "base:")));
    }
    for (const found of siteFindings(markerSites(submission.discussion), comments)) reader.findings.push(found);
    return [submission];
  });
}
