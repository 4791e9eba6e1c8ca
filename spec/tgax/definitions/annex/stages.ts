// One small PPDU, step by step. Only content channel 1 and its first symbol are printed.
import { example } from "draftwright";
import { heSigBSymbols } from "../he-sig-b/symbols.ts";
import { threeUsers } from "./examples.ts";

const ppdu = { bandwidth: 40, compressed: true, rus: [{ size: 484, index: 1, users: threeUsers }] } as const;

const ofChannel = (...steps: string[]): string[] => steps.map((step) => `Channel 1, ${step}`);
const ofSymbol = (...steps: string[]): string[] => ofChannel(...steps.map((step) => `symbol 0: ${step}`));

export const withDcm = example({
  id: "stages-with-dcm",
  title: "HE-SIG-B field with DCM, after each step",
  of: heSigBSymbols,
  input: { ...ppdu, sigbMcs: 1, sigbDcm: true },
  print: {
    stages: [
      ...ofChannel("padded", "encoded"),
      ...ofSymbol("interleaved", "mapped", "with DCM", "with PAPR signs", "scaled, with pilots"),
      "Symbol 0: duplicated and rotated",
    ],
  },
});

export const punctured = example({
  id: "stages-punctured",
  title: "HE-SIG-B field with puncturing, up to the mapping",
  of: heSigBSymbols,
  input: { ...ppdu, sigbMcs: 4 },
  print: { stages: [...ofChannel("padded", "encoded", "punctured"), ...ofSymbol("interleaved", "mapped")] },
});
