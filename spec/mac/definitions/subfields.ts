// Short forms for the many subfields that are 0 unless an input says otherwise.
import { flag, reserved, uint } from "draftwright";

export const bit = (name: string, ifSet: string) => flag({ name, ifSet, default: false });

export const code = <Width extends number>(width: Width, name: string, text: string) =>
  uint(width, { name, text, default: 0 });

/** A later amendment may use these bits, so a receiver keeps them. */
export const spare = (width: number) => reserved(width, { keep: true });
