// The subfields that several SIG fields share.
import { choice, crc, flag, reserved, tail, uint } from "draftwright";

export const spare = reserved(1, { fill: 1 });

export const stbc = flag({
  name: "STBC",
  ifSet: "all spatial streams use space-time block coding",
  ifClear: "none does",
  default: false,
});

export const bandwidth = choice(
  2,
  { 2: 0, 4: 1, 8: 2, 16: 3 },
  { name: "BW", labels: { 2: "2 MHz", 4: "4 MHz", 8: "8 MHz", 16: "16 MHz" } },
);

export const nsts = uint(2, { name: "NSTS", text: "The number of space-time streams.", offset: 1, default: 1 });

export const shortGi = flag({
  name: "Short GI",
  ifSet: "the Data field uses the short guard interval",
  default: false,
});

export const coding = choice(
  2,
  { ldpc: 1, bcc: 2, "ldpc-extra": 3 },
  {
    name: "Coding",
    text:
      "The first bit is 0 for BCC and 1 for LDPC. " +
      "With LDPC, the second tells whether encoding added OFDM symbols " +
      "(see :ref[ldpc-coding]); with BCC it is 1.",
    labels: { bcc: "BCC", ldpc: "LDPC", "ldpc-extra": "LDPC with extra symbols" },
    default: "bcc",
  },
);

export const mcs = uint(4, { name: "MCS", text: "The MCS index of the Data field." });

export const smoothing = flag({
  name: "Smoothing",
  ifSet: "the receiver is advised to smooth its channel estimate",
  default: false,
});

export const aggregation = flag({ name: "Aggregation", ifSet: "the PSDU is an A-MPDU", default: false });

export const length = uint(9, {
  name: "Length",
  text: "The length of the PPDU: in symbols if the Aggregation subfield is 1, and in octets if it is 0.",
});

export const ackIndication = choice(
  2,
  { ack: 0, "block-ack": 1, "no-ack": 2, other: 3 },
  {
    name: "ACK Indication",
    text: "Announces the frame that follows this one after a SIFS.",
    labels: {
      ack: "ACK",
      "block-ack": "Block ACK",
      "no-ack": "No ACK",
      other: "a frame other than ACK, Block ACK or CTS",
    },
    default: "ack",
  },
);

export const ndpIndication = flag({
  name: "NDP Indication",
  ifSet: "the PPDU is an NDP MAC frame, whose SIG field has the contents given in :ref[ndp-mac-frames]",
  default: false,
});

export const doppler = flag({
  name: "Doppler",
  ifSet: "the PPDU uses traveling pilots",
  ifClear: "its pilots stay on their regular tones",
  default: false,
});

/** x⁴ + x + 1, started from all ones and complemented. It is not the first half of the 8-bit CRC. */
export const sigCrc = crc(4, {
  text: "Covers all bits before it. See :ref[sig-crc].",
  poly: 0x3,
  init: 0xf,
  xorOut: 0xf,
});

export const sigTail = tail(6, { text: "Returns the convolutional encoder to its zero state." });
