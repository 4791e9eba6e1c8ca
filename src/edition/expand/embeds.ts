import { errorAt, messageOf } from "../../document/findings.ts";
import type { Block, Inline } from "../../document/nodes.ts";
import type { Embed, SourceBlock, SourceValue } from "../../document/source-nodes.ts";
import type { PlacedDefinition } from "../../project/modules/definitions.ts";
import { TimedOut } from "../../project/modules/supervisor.ts";
import { didYouMean } from "../../support/suggest.ts";
import type { Edition, Use } from "../model.ts";
import { printValue, printView } from "../print/index.ts";
import { expandBlocks } from "./blocks.ts";
import { definitionText } from "./definition-text.ts";
import { expandInlines } from "./inlines.ts";
import { nothingGathered, report, type Scope } from "./scope.ts";

type Request = Pick<Use, "id" | "view" | "path" | "at">;

/** Finds the definition and prints it. Whatever goes wrong is a finding, and gives undefined. */
function printed<Result>(
  { id, view, path, at }: Request,
  scope: Scope,
  print: (placed: PlacedDefinition) => Result,
): Result | undefined {
  const { definitions, project, selection } = scope.edition;
  const fail = (rule: string, message: string): undefined => void report(scope, rule, message, at, `[${id}`);
  const placed = definitions.get(id);
  if (!placed) {
    if (definitions.failed(id)) return undefined;
    const hint = project.modules.declaration(id)
      ? " Is it exported, and switched on?"
      : didYouMean(id, definitions.all.keys());
    return fail("unknown-id", `${selection.label} has no definition "${id}".${hint}`);
  }
  const { uses, clause } = scope.gathered;
  uses.push({ id, view, path, clause, at: scope.definedAt ?? at });
  try {
    if (placed.definition.kind !== "example") return print(placed);
    return project.modules.supervisor.runExample(placed.definition, placed.at, () => print(placed));
  } catch (thrown) {
    if (thrown instanceof TimedOut) throw thrown;
    const thrownAt = project.modules.placeOfThrow(thrown);
    if (!thrownAt) return fail("definition", messageOf(thrown));
    scope.gathered.findings.push(errorAt("definition", messageOf(thrown), thrownAt));
    return undefined;
  }
}

function entering(scope: Scope, name: string, { at }: PlacedDefinition): Scope {
  if (scope.printing.includes(name)) {
    throw new Error(
      `This text includes itself: ${[...scope.printing.slice(scope.printing.indexOf(name)), name].join(" → ")}.`,
    );
  }
  return { ...scope, definedAt: at, printing: [...scope.printing, name] };
}

/** Keeps the example's caption, so that numbers and references hold and a comparison can show the refusal. */
function refusedExample({ definition }: PlacedDefinition, error: string, scope: Scope): SourceBlock[] {
  const text: SourceBlock = {
    type: "paragraph",
    children: [{ type: "text", value: `Refused: ${error.replace(/\s+/g, " ")}` }],
  };
  const caption = definitionText(scope).inline(definition.title);
  return [
    {
      type: "table",
      id: definition.id,
      caption,
      columns: [{}],
      children: [{ type: "tableRow", children: [{ type: "tableCell", children: [text] }] }],
    },
  ];
}

/** One view of the definition as `from` has it, with the markers and values of the scope's edition. */
function expandView(embed: Embed, from: Edition, placed: PlacedDefinition, outer: Scope): Block[] {
  const { id, view } = embed;
  const inner = entering(outer, `${view}[${id}]`, placed);
  const scope = inner.tracing ? { ...inner, tracing: { ...inner.tracing, embed } } : inner;
  const error = from.vector(id)?.error;
  const { style } = scope.edition.project;
  const source =
    error === undefined
      ? printView(placed.definition, view, { style, ...definitionText(scope) })
      : refusedExample(placed, error, scope);
  return expandBlocks(source, scope);
}

export function expandEmbed(embed: Embed, scope: Scope): Block[] {
  const blocks = printed(embed, scope, (placed) => expandView(embed, scope.edition, placed, scope));
  if (!blocks || !scope.tagger) return blocks ?? [];
  return scope.tagger.embed(embed, blocks, (other) => {
    const placed = other.definitions.get(embed.id);
    return placed ? expandView(embed, other, placed, { ...scope, gathered: nothingGathered() }) : [];
  });
}

export function expandValue({ path, at }: SourceValue, scope: Scope): Inline[] {
  const [id = "", ...parts] = path.split(".");
  const { style } = scope.edition.project;
  const inlines = printed({ id, view: "value", path, at }, scope, (placed) => {
    const inner = entering(scope, `value[${path}]`, placed);
    return expandInlines(definitionText(inner).inline(printValue(placed.definition, parts, style)), inner);
  });
  if (!inlines) return [{ type: "text", value: `[${path}]` }];
  const cids = scope.tagger?.value(path, ({ definitions }) => {
    const placed = definitions.get(id);
    try {
      return placed && printValue(placed.definition, parts, style);
    } catch {
      // The other edition has no such value, which is a difference like any other.
      return undefined;
    }
  });
  return cids?.length ? [...inlines, { type: "tag", cids }] : inlines;
}
