import { type Finding, messageOf, type Place, warningAt } from "../../../document/findings.ts";
import type { Document, Equation, InlineMath } from "../../../document/nodes.ts";
import { walk } from "../../../document/walk.ts";
import { lazyLibrary } from "../../../support/lazy.ts";
import { memoize } from "../../../support/memoize.ts";
import { Html, html } from "../escape.ts";

const temml = lazyLibrary<typeof import("temml").default>("temml");

type Formula = Equation | InlineMath;
type Typeset = Html | { readonly fault: string };

// The pages and the findings both ask for each formula.
const known = new WeakMap<Formula, Typeset>();

function typeset(node: Formula): Typeset {
  return memoize(known, node, () => {
    try {
      return new Html(temml().renderToString(node.value, { displayMode: node.type === "math", throwOnError: true }));
    } catch (thrown) {
      return { fault: messageOf(thrown).trim() };
    }
  });
}

/** LaTeX that cannot be typeset shows as it was written, marked as a fault. */
export function mathMl(node: Formula): Html {
  const result = typeset(node);
  return result instanceof Html ? result : html`<code class="bad-math" title="${result.fault}">${node.value}</code>`;
}

export function mathWarnings({ cover, children }: Document): Finding[] {
  const findings: Finding[] = [];
  // A formula in a line has no place of its own, and takes that of its paragraph.
  let at: Place | undefined;
  walk([...cover, ...children], (node) => {
    if ("at" in node) at = node.at ?? at;
    if ((node.type !== "math" && node.type !== "inlineMath") || !node.value) return;
    const result = typeset(node);
    if (result instanceof Html) return;
    findings.push(warningAt("equation", `This LaTeX cannot be typeset for the web: ${result.fault}`, at));
  });
  return findings;
}
