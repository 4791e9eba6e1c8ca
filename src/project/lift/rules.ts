// Lifts the predicates of layouts' rules into expressions, with `cid()` and constants resolved.
import { isDefinition } from "../../define/definition.ts";
import type { Predicate } from "../../define/descriptor/predicate.ts";
import type { LayoutDefinition, RuleDefinition } from "../../define/model.ts";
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

/** By the id of the layout and then of the rule, for all layouts that these files make. */
export function liftRules(modules: Modules, isOn: IsOn, files: Iterable<string>): Map<string, Map<string, LiftedRule>> {
  const closures = new Map<unknown, Closure>();
  const layouts: LayoutDefinition[] = [];
  const evaluation = new Evaluation(modules, isOn, undefined, (source) => {
    const body = notingBody(source, closures);
    // A layout need not be exported to stand inside another.
    return (module, exports, require) =>
      body(module, exports, (name) =>
        name === "draftwright" ? notingLayouts(Object(require(name)), layouts) : require(name),
      );
  });
  for (const file of files) evaluation.load(file);
  return new Map(
    layouts.map((layout) => [layout.id, new Map(layout.rules.map((rule) => [rule.id, lift(rule, layout, closures)]))]),
  );
}

function notingLayouts(api: { layout(options: unknown): unknown }, layouts: LayoutDefinition[]): object {
  const layout = (options: unknown): unknown => {
    const made = api.layout(options);
    if (isDefinition(made) && made.kind === "layout") layouts.push(made);
    return made;
  };
  return { ...api, layout };
}
