// How an octet string stands among the values: as hex, as text or as an address.
import { hexOf, parseOctets } from "../../bits/octets.ts";
import { isRecord, quoted } from "../json.ts";
import type { OctetsField } from "./types.ts";

export type OctetsValue = string | { readonly hex: string };

interface OctetForm {
  /** Ends "must be". */
  readonly wanted: string;
  parse(value: string): Uint8Array | undefined;
  show(octets: Uint8Array, start: number, end: number): OctetsValue;
}

const UTF_8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
const DECIMALS = Array.from({ length: 256 }, (_, octet) => String(octet));
const DOTTED = DECIMALS.map((text) => `${text}.`);

function parsedHex(value: string): Uint8Array | undefined {
  try {
    return parseOctets(value);
  } catch {
    return undefined;
  }
}

function showText(octets: Uint8Array, start: number, end: number): OctetsValue {
  let [ascii, at] = ["", start];
  for (; at < end && at - start < 40 && (octets[at] as number) < 0x80; at++)
    ascii += String.fromCharCode(octets[at] as number);
  if (at === end) return ascii;
  try {
    return UTF_8.decode(octets.subarray(start, end));
  } catch {
    return { hex: hexOf(octets, start, end) };
  }
}

function parseIpv4(value: string): Uint8Array | undefined {
  const parts = value.split(".");
  return parts.length === 4 && parts.every((part) => DECIMALS.includes(part))
    ? Uint8Array.from(parts, Number)
    : undefined;
}

function showIpv4(octets: Uint8Array, at: number): string {
  const head = `${DOTTED[octets[at] as number]}${DOTTED[octets[at + 1] as number]}`;
  return `${head}${DOTTED[octets[at + 2] as number]}${DECIMALS[octets[at + 3] as number]}`;
}

function parseIpv6(value: string): Uint8Array | undefined {
  const written = value.replace(/\d+\.[\d.]+$/, (dotted) => {
    const hex = hexOf(parseIpv4(dotted) ?? new Uint8Array()).replaceAll(" ", "");
    return `${hex.slice(0, 4)}:${hex.slice(4)}:`.replace(/(\w):$/, "$1");
  });
  const [head = [], tail, third] = written.split("::").map((half) => (half ? half.split(":") : []));
  const missing = 8 - head.length - (tail?.length ?? 0);
  if (third || (tail ? missing < 1 : missing !== 0)) return undefined;
  const groups = [...head, ...Array.from({ length: missing }, () => "0"), ...(tail ?? [])];
  const valid = groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
  return valid ? parseOctets(groups.map((group) => group.padStart(4, "0")).join("")) : undefined;
}

/** As RFC 5952 has it: the first longest run of two or more zero groups is left out. */
function showIpv6(octets: Uint8Array, start: number): string {
  const view = new DataView(octets.buffer, octets.byteOffset + start, 16);
  const text = Array.from({ length: 8 }, (_, index) => view.getUint16(2 * index).toString(16)).join(":");
  const runs = [...text.matchAll(/(?:^|:)0(?::0)+(?::|$)/g)];
  const zeros = ([run]: RegExpExecArray): number => run.replaceAll(":", "").length;
  const [longest] = runs.sort((a, b) => zeros(b) - zeros(a));
  return longest ? `${text.slice(0, longest.index)}::${text.slice(longest.index + longest[0].length)}` : text;
}

export const OCTET_FORMS: Readonly<Record<OctetsField["form"], OctetForm>> = {
  hex: { wanted: 'octets in hex, such as "a1 05"', parse: parsedHex, show: hexOf },
  text: {
    wanted: 'text, or octets such as {"hex": "a1 05"}',
    // Half of a surrogate pair has no UTF-8.
    parse: (value) => (/\p{Cs}/u.test(value) ? undefined : new TextEncoder().encode(value)),
    show: showText,
  },
  mac: {
    wanted: 'a MAC address, such as "02:00:5e:10:00:01"',
    parse: parsedHex,
    show: (octets, start, end) => hexOf(octets, start, end, ":"),
  },
  ipv4: { wanted: 'an IPv4 address, such as "192.0.2.1"', parse: parseIpv4, show: showIpv4 },
  ipv6: { wanted: 'an IPv6 address, such as "2001:db8::1"', parse: parseIpv6, show: showIpv6 },
};

/** The octets of a value, or what is wrong with it. Any form also takes `{ hex }` and a `Uint8Array`. */
export function octetsIn(form: OctetsField["form"], value: unknown): Uint8Array | string {
  if (value instanceof Uint8Array) return value;
  const { parse, wanted } = OCTET_FORMS[form];
  const hex = isRecord(value) && Object.keys(value).length === 1 ? value.hex : undefined;
  const octets = typeof value === "string" ? parse(value) : typeof hex === "string" ? parsedHex(hex) : undefined;
  return octets ?? `must be ${wanted}, not ${quoted(value)}`;
}
