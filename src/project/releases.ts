import { isRecord } from "../define/json.ts";
import { conflictsIn } from "../document/conflicts.ts";
import { errorAt, type Finding, InputError, messageOf, refuse } from "../document/findings.ts";
import { decodeText } from "../support/text-file.ts";
import type { SourceFiles } from "./source-files.ts";

const RECORD_FORMATS = [1, 2] as const;
export type RecordFormat = (typeof RECORD_FORMATS)[number];
export const isRecordFormat = (value: unknown): value is RecordFormat =>
  RECORD_FORMATS.some((known) => known === value);

export const BAKE_FILE = "releases/bake.json";

/** The digests of a released draft. */
export interface Seal {
  readonly file: string;
  readonly format: RecordFormat;
  readonly draft: string;
  /** In reading order: the clause's digest, the short digests of its parts, and its name, parted by spaces. */
  readonly clauses: readonly string[];
  /** By id: the ordinal of the heading, caption or equation among all parts. Format 1 has none. */
  readonly targets: Readonly<Record<string, string>>;
  /** By id: the definition's digest, then `key=digest` for each field of a layout. */
  readonly definitions: Readonly<Record<string, string>>;
  readonly vectors: Readonly<Record<string, string>>;
}

/** The ids of what a CID changed, as they were when its markers were removed. */
export interface BakedChange {
  readonly clauses: readonly string[];
  readonly definitions: readonly string[];
  readonly examples: readonly string[];
}

export interface Releases {
  /** By the name of the draft. */
  readonly sealed: ReadonlyMap<string, Seal>;
  /** Drafts before this one can no longer be made from the sources. */
  readonly bakedThrough?: string;
  readonly baked: ReadonlyMap<string, BakedChange>;
  readonly findings: readonly Finding[];
}

type Fields = Readonly<Record<string, unknown>> & { readonly format: RecordFormat };

const isTexts = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === "string");
const isTextMap = (value: unknown): value is Record<string, string> => isRecord(value) && isTexts(Object.values(value));
/** Parts are found by counting, so one damaged entry would mislead about all that follow. */
export const isClauseList = (value: unknown): value is string[] =>
  isTexts(value) && value.every((entry) => /^[\w-]+ [\w,-]+ /.test(entry));

export function refuseDamaged(file: string, cause: string): never {
  return refuse("release-record", `This release record is damaged: ${cause}. Restore it from version control.`, file);
}

/** Undefined if there is no such file. */
export function readRecord(files: SourceFiles, file: string): Fields | undefined {
  const bytes = files.read(file);
  if (!bytes) return undefined;
  const { text } = decodeText(bytes);
  let record: unknown;
  try {
    record = JSON.parse(text);
  } catch (thrown) {
    refuseDamaged(file, conflictsIn(text, file).length > 0 ? "it holds a merge conflict" : messageOf(thrown));
  }
  if (!isRecord(record) || typeof record.format !== "number") refuseDamaged(file, "it states no format");
  const { format } = record;
  if (!isRecordFormat(format)) {
    const message = `This record has format ${format}, and this draftwright reads formats ${RECORD_FORMATS.join(" and ")}.`;
    refuse("release-format", `${message} Upgrade draftwright.`, file);
  }
  return { ...record, format };
}

function sealOf({ format, draft, clauses, targets = {}, definitions, vectors }: Fields, file: string): Seal {
  if (
    typeof draft !== "string" ||
    !isClauseList(clauses) ||
    !isTextMap(targets) ||
    !isTextMap(definitions) ||
    !isTextMap(vectors)
  ) {
    refuseDamaged(file, 'it needs "draft", "clauses", "definitions" and "vectors", as they were written');
  }
  return { file, format, draft, clauses, targets, definitions, vectors };
}

function bakeOf({ through, changes }: Fields): Pick<Releases, "bakedThrough" | "baked"> {
  if (typeof through !== "string" || !isRecord(changes)) refuseDamaged(BAKE_FILE, 'it needs "through" and "changes"');
  const baked = new Map<string, BakedChange>();
  for (const [cid, change] of Object.entries(changes)) {
    const { clauses = [], definitions = [], examples = [] } = isRecord(change) ? change : { clauses: null };
    if (!isTexts(clauses) || !isTexts(definitions) || !isTexts(examples)) {
      refuseDamaged(BAKE_FILE, `the entry of CID ${cid} is not lists of ids`);
    }
    baked.set(cid, { clauses, definitions, examples });
  }
  return { bakedThrough: through, baked };
}

/** Page maps, in the folder below, are large and are read only by those who need one. */
export function readReleases(files: SourceFiles): Releases {
  const sealed = new Map<string, Seal>();
  const findings: Finding[] = [];
  let bake: ReturnType<typeof bakeOf> = { baked: new Map() };
  for (const file of files.list("releases").filter((path) => /^releases\/[^/]+\.json$/.test(path))) {
    try {
      const record = readRecord(files, file);
      if (!record) continue;
      if (file === BAKE_FILE) {
        bake = bakeOf(record);
        continue;
      }
      const seal = sealOf(record, file);
      const other = sealed.get(seal.draft);
      if (other) findings.push(errorAt("release-record", `${other.file} seals ${seal.draft} too. Keep one.`, file));
      else sealed.set(seal.draft, seal);
    } catch (thrown) {
      if (!(thrown instanceof InputError)) throw thrown;
      findings.push(...thrown.findings);
    }
  }
  return { sealed, ...bake, findings };
}
