// Lifts the predicates of layouts' rules into expressions, with `cid()` and constants resolved.
import { isDefinition } from "../../define/definition.ts";
import { nestedIn } from "../../define/descriptor/kinds.ts";
import type { Predicate } from "../../define/descriptor/predicate.ts";
import type { LayoutDescriptor } from "../../define/descriptor/types.ts";
import type { LayoutDefinition, RuleDefinition } from "../../define/model.ts";
import { definitionsIn } from "../modules/definitions.ts";
import { Evaluation, type IsOn } from "../modules/evaluation.ts";
import type { Modules } from "../modules/modules.ts";
import { type Closure, notingBody } from "./closures.ts";
import { Interpreter } from "./interpret.ts";
import { truthOf } from "./operators.ts";
import { fieldValues, NotLiftable } from "./unknowns.ts";

/** One predicate for each variant of the layout, or why there is none, as the end of "…, as it". */
export type LiftedRule = { readonly predicates: readonly Predicate[] } | { readonly obstacle: string };

function lift(
  { predicate }: RuleDefinition,
  { descriptor }: LayoutDefinition,
  closures: ReadonlyMap<unknown, Closure>,
): LiftedRule {
  try {
    const predicates = descriptor.variants.map(({ setting, members }) => {
      const values = { ...setting, ...fieldValues([...descriptor.context, ...members]) };
      return truthOf(new Interpreter(closures).call(predicate, [values]));
    });
    return { predicates };
  } catch (thrown) {
    // The author's code may throw in a branch that no frame takes.
    return { obstacle: thrown instanceof NotLiftable ? thrown.message : "could not be followed" };
  }
}

/**
 * The rules by id, for these exported layouts and all that they hold. The files run again, so each layout is paired
 * with its twin by where it stands. Ids do not tell: both sides of a `cid()`, or all calls of a function, share one.
 */
export function liftRules(
  modules: Modules,
  isOn: IsOn,
  files: ReadonlyMap<LayoutDescriptor, string>,
): Map<LayoutDescriptor, Map<string, LiftedRule>> {
  const closures = new Map<unknown, Closure>();
  const twins = new Map<LayoutDescriptor, LayoutDefinition>();
  const evaluation = new Evaluation(modules, isOn, undefined, (source) => {
    const body = notingBody(source, closures);
    // A layout need not be exported to stand inside another.
    return (module, exports, require) =>
      body(module, exports, (name) =>
        name === "draftwright" ? notingLayouts(Object(require(name)), twins) : require(name),
      );
  });
  const lifted = new Map<LayoutDescriptor, Map<string, LiftedRule>>();
  const pair = (descriptor: LayoutDescriptor, twin: LayoutDefinition): void => {
    if (lifted.has(descriptor)) return;
    lifted.set(descriptor, new Map(twin.rules.map((rule) => [rule.id, lift(rule, twin, closures)])));
    const nestedTwins = nestedIn(twin.descriptor).map(({ field }) => twins.get(field.layout));
    for (const [index, { field }] of nestedIn(descriptor).entries()) {
      const nestedTwin = nestedTwins[index];
      if (nestedTwin) pair(field.layout, nestedTwin);
    }
  };
  for (const [descriptor, file] of files) {
    const loaded = evaluation.load(file);
    const exported = "exports" in loaded ? Object.values(loaded.exports).flatMap(definitionsIn) : [];
    const twin = exported.find(({ id }) => id === descriptor.id);
    if (twin?.kind === "layout") pair(descriptor, twin);
  }
  return lifted;
}

function notingLayouts(
  api: { layout(options: unknown): unknown },
  layouts: Map<LayoutDescriptor, LayoutDefinition>,
): object {
  const layout = (options: unknown): unknown => {
    const made = api.layout(options);
    if (isDefinition(made) && made.kind === "layout") layouts.set(made.descriptor, made);
    return made;
  };
  return { ...api, layout };
}
