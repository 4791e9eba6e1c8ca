import type { ProjectConfig } from "../define/config.ts";
import type { HouseStyle } from "../define/house-style.ts";
import { memoize } from "../support/memoize.ts";
import { frameWording } from "./frame-wording.ts";

export const ieeeStyle: HouseStyle = {
  labels: {
    table: "Table",
    figure: "Figure",
    equation: "Equation",
    annex: "Annex",
    note: "NOTE",
    contents: "Contents",
    bit: "Bit",
    subfield: "Subfield",
    width: "Number of bits",
    description: "Description",
    bits: "Bits:",
    octets: "Octets:",
    symbol: "Symbol",
    allocation: "Bit allocation (number of bits)",
    total: "Total number of bits",
    value: "Value",
    stage: "Stage",
    sent: "Bits in transmission order",
    fieldsMsbFirst: "Binary, MSb first per field",
    fieldsLsbFirst: "Binary, LSb first per field",
    octetsLsbFirst: "Octets in binary, LSb first",
    octetsMsbFirst: "Octets in binary, MSb first",
    hex: "Octets in hexadecimal",
    field: "Field",
    octetWidth: "Number of octets",
    offset: "Offset",
    sentOctets: "Octets",
    order: "Order",
    information: "Information",
    notes: "Notes",
    element: "Element",
    extensible: "Extensible",
    yes: "Yes",
    no: "No",
    notApplicable: "N/A",
    otherValues: "Others",
  },
  formats: {
    number: "{clause}-{count}",
    separator: "—",
    reference: "{number} ({title})",
    bit: "B{n}",
    octet: "octet {n}",
    descendingBits: "{first}:{last}",
    tag: "#{cid}",
  },
  wording: {
    setIf: "Set to {code} if {text}.",
    setFor: "Set to {code} for {text}.",
    setOtherwise: "Set to {code} otherwise.",
    setTo: "Set to {code}.",
    reserved: "Reserved and set to {code}.",
    reservedValue: "The value {codes} is reserved.",
    reservedValues: "Values {codes} are reserved.",
    reservedBeyond: "Values outside the range {min} to {max} are reserved.",
    minusOffset: "Set to the value minus {offset}.",
    plusOffset: "Set to the value plus {offset}.",
    signed: "Encoded as a two’s complement number.",
    step: "In units of {step}.",
    presentIf: "Present only if the {name} subfield is {codes}.",
    arbitraryIf: "May have any value if the {name} subfield is {codes}.",
    countedBy: "The {name} subfield gives the number of entries.",
    continued: "{name} (continued)",
    crcOver: "Calculated over {names}.",
    optionalWidth: "0 or {width}",
    repeatedWidth: "{count} × {width}",
    variableWidth: "variable",
    twoSymbols: "{first} and {last}",
    manySymbols: "{first} to {last}",
    ...frameWording,
  },
  fonts: { body: "Times New Roman", heading: "Arial", code: "Courier New", points: 10 },
  page: { size: "letter", lineNumbers: true },
  lists: { bullets: "— •", number: "{n})", letter: "{n})" },
  captions: { table: "above", figure: "below" },
  styles: {},
};

export function houseStyle(changes: ProjectConfig["style"] = {}): HouseStyle {
  return {
    labels: { ...ieeeStyle.labels, ...changes.labels },
    formats: { ...ieeeStyle.formats, ...changes.formats },
    wording: { ...ieeeStyle.wording, ...changes.wording },
    fonts: { ...ieeeStyle.fonts, ...changes.fonts },
    page: { ...ieeeStyle.page, ...changes.page },
    lists: { ...ieeeStyle.lists, ...changes.lists },
    captions: { ...ieeeStyle.captions, ...changes.captions },
    styles: { ...changes.styles },
  };
}

/** Text and names in turn. A large draft fills each format thousands of times. */
const formatPieces = new Map<string, string[]>();

export function fillFormat(format: string, values: Readonly<Record<string, string | number>>): string {
  let filled = "";
  for (const [index, piece] of memoize(formatPieces, format, () => format.split(/\{(\w+)\}/)).entries()) {
    filled += index % 2 === 0 ? piece : (values[piece] ?? `{${piece}}`);
  }
  return filled;
}
