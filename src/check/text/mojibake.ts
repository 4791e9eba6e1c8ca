import { once } from "../../support/memoize.ts";

interface Mojibake {
  readonly found: string;
  /** What the bytes say as UTF-8; undefined where they are lost. */
  readonly meant?: string;
}

const CODE_PAGE_437 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

/** Honest pairs such as `É»` or `──` also happen to be UTF-8, but not of the characters that standards use. */
const LIKELY =
  /^[\u00a0-\u00ff\u0152\u0153\u0391-\u03c9\u2010-\u203a\u2070-\u209c\u20ac\u2122\u2190-\u22ff\u2308-\u230b\ufeff]$/;

/** The replacement character, and the same once it was itself mis-decoded. */
const LOST = ["\uFFFD", "ï¿½"];

/** For each code page that UTF-8 is often mistaken for, the characters of the bytes 0x80 to 0xff. */
const codePages = once((): string[] => {
  const high = Uint8Array.from({ length: 128 }, (_, index) => 0x80 + index);
  return [new TextDecoder("windows-1252").decode(high, { stream: true }), String.fromCharCode(...high), CODE_PAGE_437];
});

function misread(run: string, start: number, page: string): Mojibake | undefined {
  const lead = page.indexOf(run.charAt(start)) + 0x80;
  const found = run.slice(start, start + (lead < 0xe0 ? 2 : 3));
  const bytes = Array.from(found, (character) => page.indexOf(character) + 0x80);
  if (lead < 0xc2 || bytes.includes(0x7f)) return undefined;
  const meant = new TextDecoder("utf-8", { ignoreBOM: true }).decode(Uint8Array.from(bytes));
  return LIKELY.test(meant) ? { found, meant } : undefined;
}

/** Text that was read in the wrong encoding, such as `â€™` for `’`. */
export function findMojibake(text: string): Mojibake[] {
  const faults: Mojibake[] = LOST.filter((found) => text.includes(found)).map((found) => ({ found }));
  for (const run of text.match(/\P{ASCII}{2,}/gu) ?? []) {
    for (let start = 0; start < run.length - 1; start++) {
      const fault = codePages().flatMap((page) => misread(run, start, page) ?? [])[0];
      if (!fault) continue;
      faults.push(fault);
      start += fault.found.length - 1;
    }
  }
  return faults;
}

export function mojibakeMessage({ found, meant }: Mojibake): string {
  return meant === undefined
    ? `"${found}" stands for a character that was lost to a wrong encoding.`
    : `"${found}" looks like "${meant}" read in the wrong encoding.`;
}
