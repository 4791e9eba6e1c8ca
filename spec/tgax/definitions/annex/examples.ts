// The examples of Annex Z. Only the allocations are given; `expect` holds the published octets.
import { cid, type ExampleLine, example, type Stream } from "draftwright";
import { chunks } from "../../../common/lists.ts";
import { heSigB } from "../he-sig-b/codec.ts";

/** One digit for each four bits, with the first transmitted bit as its MSb. */
const digitByDigit = ({ bits }: Stream): string =>
  `0x${chunks(bits, 4)
    .map((digit) => Number.parseInt(digit, 2).toString(16).toUpperCase())
    .join("")}`;

const lines: readonly ExampleLine[] = cid(24388, {
  was: [{ label: "HE-SIG-B field content in hexadecimal", show: digitByDigit }],
  now: [
    { label: "HE-SIG-B field content in binary, as octets (LSb first)", show: "octetsLsbFirst" },
    { label: "HE-SIG-B field content in binary, as octets (MSb first)", show: "octetsMsbFirst" },
    { label: "HE-SIG-B field content in hexadecimal, as octets", show: "hex" },
  ],
});

export const example1 = example({
  id: "example-1",
  title: "HE-SIG-B content for example 1",
  of: heSigB,
  input: {
    bandwidth: 80,
    rus: [
      {
        size: 484,
        index: 1,
        split: [2, 0],
        users: [
          { staId: 1441, nsts: 2, mcs: 10, coding: "ldpc" },
          { staId: 1442, nsts: 2, mcs: 9, coding: "ldpc" },
        ],
      },
      { size: 26, index: 19, users: [{ staId: 1443, nsts: 1, mcs: 3, coding: "bcc" }] },
      { size: 242, index: 3, users: [{ staId: 1444, nsts: 2, mcs: 4, coding: "bcc", beamformed: true }] },
      {
        size: 242,
        index: 4,
        users: [
          { staId: 1445, nsts: 1, mcs: 8, coding: "bcc" },
          { staId: 1446, nsts: 1, mcs: 7, coding: "bcc" },
          { staId: 1447, nsts: 1, mcs: 6, coding: "bcc" },
          { staId: 1448, nsts: 1, mcs: 5, coding: "bcc" },
        ],
      },
    ],
  },
  expect: {
    contentChannels: [
      { hex: "c9 c0 1f 08 2d a9 a2 a5 94 01 d2 26 31 5a 18 02 00" },
      { hex: "72 c3 07 28 2d 20 a6 85 63 81 d3 82 81 5a 28 12 00" },
    ],
  },
  print: { lines },
});

export const threeUsers = [
  { staId: 1449, nsts: 2, mcs: 6, coding: "ldpc" },
  { staId: 1450, nsts: 1, mcs: 7, coding: "ldpc" },
  { staId: 1451, nsts: 1, mcs: 8, coding: "ldpc" },
] as const;

export const example2 = example({
  id: "example-2",
  title: "HE-SIG-B content for example 2",
  of: heSigB,
  input: { bandwidth: 80, compressed: true, rus: [{ size: 996, index: 1, users: threeUsers }] },
  expect: { contentChannels: [{ hex: "a9 0d 53 b5 71 32 00" }, { hex: "ab 0d 54 01 00 00 00" }] },
  print: { lines },
});

export const example3 = example({
  id: "example-3",
  title: "HE-SIG-B content for example 3",
  of: heSigB,
  input: {
    bandwidth: 80,
    rus: [
      {
        size: 996,
        index: 1,
        split: [1, 0],
        users: [{ staId: 1452, nsts: 2, mcs: 8, coding: "ldpc", beamformed: true }],
      },
    ],
  },
  expect: { contentChannels: [{ hex: "d0 73 1a 60 6d a2 03 00" }, { hex: "73 73 0e 00 00 00 00 00" }] },
  print: { lines },
});
