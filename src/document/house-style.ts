import type { ProjectConfig } from "../define/config.ts";
import type { HouseStyle } from "../define/house-style.ts";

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
  },
  formats: { number: "{clause}-{count}", separator: "—", reference: "{number} ({title})", bit: "B{n}", tag: "#{cid}" },
  fonts: { body: "Times New Roman", heading: "Arial", code: "Courier New", points: 10 },
  page: { size: "letter", lineNumbers: true },
};

export function houseStyle(changes: ProjectConfig["style"] = {}): HouseStyle {
  return {
    labels: { ...ieeeStyle.labels, ...changes.labels },
    formats: { ...ieeeStyle.formats, ...changes.formats },
    fonts: { ...ieeeStyle.fonts, ...changes.fonts },
    page: { ...ieeeStyle.page, ...changes.page },
  };
}

export function fillFormat(format: string, values: Readonly<Record<string, string | number>>): string {
  return format.replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole));
}
