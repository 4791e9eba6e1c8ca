import { type ChangeNames, namedCids } from "../../document/changes.ts";

// The second form is for a `cid` that is imported under another name.
const CITED_IN_CALL = /(?<=\bcid\(\s*)(["'`])(@[\w-]+)\1|(?<=\(\s*)(["'`])(@[\w-]+)\3(?=\s*,\s*\{\s*(?:was|now)\b)/g;
const CITED_IN_MARKER = /(?<=\{[^{}\n]{0,40}\bcid=(?:\\?["'])?)@[\w-]+/g;

/** TypeScript with each named change spelled out, on the same lines. Nothing that reads or runs it then meets a name. */
export function withCidsForNames(text: string, names: ChangeNames | undefined): string {
  if (!names || !text.includes("@")) return text;
  return text
    .replace(CITED_IN_CALL, (typed) => {
      const [cited, cids] = [typed.slice(1, -1), namedCids(typed.slice(1, -1), names)];
      return cids[0] === cited ? typed : JSON.stringify(cids);
    })
    .replace(CITED_IN_MARKER, (cited) => namedCids(cited, names).join(","));
}
