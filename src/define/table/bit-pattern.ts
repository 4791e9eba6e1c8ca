import { assert } from "../definition.ts";

/**
 * One pattern for a set of codes, MSb first, in Markdown: 16 to 23 in 8 bits are 00010y₂y₁y₀. `letters` names the
 * bits that vary, all with one letter or each with its own (`"yyzz"`). The pattern must stand for exactly these codes.
 */
export function bitPattern(width: number, codes: readonly number[], letters = "x"): string {
  const fit = codes.length > 0 && codes.every((code) => Number.isSafeInteger(code) && code >= 0 && code < 2 ** width);
  assert(fit, () => `bitPattern() needs codes of ${width} bits, not [${codes.join(", ")}].`);
  const written = [...new Set(codes)].map((code) => code.toString(2).padStart(width, "0"));
  const digits = [...(written[0] ?? "")].map((bit, at) =>
    written.every((code) => code[at] === bit) ? bit : undefined,
  );
  const varying = digits.filter((bit) => bit === undefined).length;
  assert(written.length === 2 ** varying, () => `No one pattern stands for exactly the codes ${codes.join(", ")}.`);
  const names = [...(letters.length === 1 ? letters.repeat(varying) : letters)];
  assert(
    varying === 0 || names.length === varying,
    () => `bitPattern(): ${varying} bits vary, but "${letters}" names ${names.length}.`,
  );
  const variable = (): string => {
    const name = names.shift();
    return `${name}:sub[${names.filter((later) => later === name).length}]`;
  };
  return digits.map((bit) => bit ?? variable()).join("");
}
