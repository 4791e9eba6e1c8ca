import type { AnyField } from "draftwright";

/** One subfield for each number of spatial streams. */
export const forEachNss = <Subfield extends AnyField>(subfield: (streams: number) => Subfield) => ({
  ss1: subfield(1),
  ss2: subfield(2),
  ss3: subfield(3),
  ss4: subfield(4),
  ss5: subfield(5),
  ss6: subfield(6),
  ss7: subfield(7),
  ss8: subfield(8),
});
