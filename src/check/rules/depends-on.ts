import { dependencyFindings } from "../../compare/conflicts.ts";
import type { Rule } from "../rule.ts";

export const dependsOn: Rule = { id: "depends-on", check: ({ edition }) => dependencyFindings(edition) };
