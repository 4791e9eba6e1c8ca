import { errorAt, type Finding, findingKey } from "../document/findings.ts";
import type { Block, Document, ParagraphRole } from "../document/nodes.ts";
import { placeholderValues } from "../document/placeholders.ts";
import type { SourceBlock } from "../document/source-nodes.ts";
import { CONFIG_FILE } from "../project/find.ts";
import { ParsedStrings } from "../project/parsed-strings.ts";
import { uniqueBy } from "../support/collections.ts";
import { expandBlocks } from "./expand/blocks.ts";
import { definitionText } from "./expand/definition-text.ts";
import { nothingGathered, type Scope, type Tracing } from "./expand/scope.ts";
import type { Draft, Edition, Tagger, TracedDraft } from "./model.ts";
import { resolveReferences } from "./references.ts";
import { borrowNumbers, numberBlocks } from "./targets.ts";

export interface ComposeOptions {
  /** Without one, the text has no tags. */
  readonly tagger?: Tagger;
}

export interface Excerpt {
  readonly blocks: Block[];
  readonly assets: ReadonlyMap<string, Uint8Array>;
  readonly findings: readonly Finding[];
}

function startScope(edition: Edition, tagger?: Tagger): Scope {
  return { edition, tagger, gathered: nothingGathered(), printing: [] };
}

function draftDate({ project, selection }: Edition): string | undefined {
  return project.config.drafts.find(({ name }) => name === selection.draft)?.date;
}

const editionLabel = (edition: Edition): string =>
  [edition.selection.label, draftDate(edition)].filter(Boolean).join(", ");

/** The cover that the Word template has, as plain lines, less those that the title page has anyway. */
function templateCover(edition: Edition): Block[] {
  const { config, templateText } = edition.project;
  const { title, group = "", template: file = "" } = config;
  const label = editionLabel(edition);
  const values = placeholderValues({
    title,
    header: { left: title, right: label },
    footer: { left: group, right: "" },
  });
  return templateText()
    .cover.map((line) => line.replace(/\{[a-z.]+\}/g, (name) => values.get(name) ?? name))
    .filter((line) => ![title, label, `${group} ${label}`].includes(line))
    .map((value) => ({ type: "paragraph", children: [{ type: "text", value }], at: { file, line: 0 } }));
}

function coverOf(outer: Scope): Block[] {
  const { project, selection } = outer.edition;
  const { title, group, notice = "" } = project.config;
  const line = (role: ParagraphRole, value: string | undefined): Block[] =>
    value ? [{ type: "paragraph", role, children: [{ type: "text", value: value.replace(/\s+/g, " ") }] }] : [];
  const scope = { ...outer, definedAt: { file: CONFIG_FILE, line: 1 } };
  return [
    ...line("title", title),
    ...line("subtitle", [group, selection.label].filter(Boolean).join(" ")),
    ...line("subtitle", draftDate(outer.edition)),
    ...templateCover(outer.edition),
    ...expandBlocks(definitionText(scope).blocks(notice), scope),
  ];
}

/** Of the examples among these definitions. */
export function refusedExamples({ vector, selection }: Edition, ids: Iterable<string>): Finding[] {
  return [...ids].flatMap((id) => {
    const { error, at } = vector(id) ?? {};
    return error === undefined
      ? []
      : errorAt("example-refused", `In ${selection.label} the example "${id}" is refused: ${error}`, at);
  });
}

function composeIn(scope: Scope, tracing?: Omit<Tracing, "file">): Draft {
  const { edition } = scope;
  const { project, selection } = edition;
  const { findings, uses, assets } = scope.gathered;
  const cover = coverOf(scope);
  const children = project.clauses.flatMap(({ file, blocks }) =>
    expandBlocks(blocks, tracing ? { ...scope, tracing: { ...tracing, file } } : scope),
  );
  const targets = numberBlocks(children, edition, findings);
  const broken = resolveReferences([...cover, ...children], edition, targets, tracing?.provenance);
  const { title, group = "" } = project.config;
  const document: Document = {
    kind: "draft",
    title,
    header: { left: title, right: editionLabel(edition) },
    footer: { left: group, right: "" },
    cover,
    children,
    assets,
    style: project.style,
  };
  // An example that a later draft brought need not encode in one that does not print it.
  const examples = selection.working ? edition.definitions.all.keys() : new Set(uses.map(({ id }) => id));
  const all = [...edition.definitions.findings, ...refusedExamples(edition, examples), ...findings, ...broken];
  return { edition, document, targets, uses, findings: uniqueBy(all, findingKey) };
}

/** The whole text of an edition. A fault is a finding, and leaves a visible gap in the text. */
export function compose(edition: Edition, { tagger }: ComposeOptions = {}): Draft {
  return composeIn(startScope(edition, tagger));
}

/** The same text without tags, and where each node of its clauses comes from. */
export function composeTraced(edition: Edition): TracedDraft {
  const provenance: Tracing["provenance"] = new Map();
  return {
    ...composeIn(startScope(edition), { provenance, strings: new Map(), parsed: new ParsedStrings() }),
    provenance,
  };
}

/** A few source blocks as an edition has them, with the numbers that a composed draft gives. */
export function excerpt(
  edition: Edition,
  source: readonly SourceBlock[],
  numbersFrom: Draft,
  { tagger }: ComposeOptions = {},
): Excerpt {
  const scope = startScope(edition, tagger);
  const blocks = expandBlocks(source, scope);
  const own = borrowNumbers(blocks, numbersFrom.targets);
  const broken = resolveReferences(blocks, edition, {
    get: (id) => own.get(id) ?? numbersFrom.targets.get(id),
    keys: () => numbersFrom.targets.keys(),
  });
  return { blocks, assets: scope.gathered.assets, findings: [...scope.gathered.findings, ...broken] };
}
