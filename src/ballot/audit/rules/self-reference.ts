import { warningAt } from "../../../document/findings.ts";
import { type AuditRule, passageFinding } from "../audited.ts";
import { isInstruction } from "../instructions.ts";

const HEADING = /^((?:\d+|[A-Z])(?:\.\d+[a-z]?)+) [A-Z][^.]{0,100}$/;
const POINTER = /\b(?:see|(?:specified|described|defined|given) in) (?:(?:sub)?clause |section )?(\w+(?:\.\w+)+)/gi;

export const selfReference: AuditRule = (audited) => {
  let clause: string | undefined;
  return audited.passages.flatMap((passage) => {
    const { text, kind } = passage;
    const number = kind === "cell" ? undefined : HEADING.exec(text)?.[1];
    // What follows an instruction may be of any clause.
    if (number || kind === "heading" || kind === "margin" || isInstruction(text)) clause = number;
    if (!clause || ![...text.matchAll(POINTER)].some(([, cited]) => cited === clause)) return [];
    return passageFinding(warningAt, "self-reference", audited, passage, `clause ${clause} cites itself.`);
  });
};
