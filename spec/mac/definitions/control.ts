import { choice, layout, octets } from "draftwright";
import { bit, code, spare } from "./subfields.ts";

export const blockAckControl = layout({
  id: "block-ack-control",
  title: "BA Control field format",
  fields: {
    ackPolicy: bit("Ack Policy", "this frame needs no acknowledgment"),
    type: choice(
      4,
      { basic: 0, extendedCompressed: 1, compressed: 2, multiTid: 3, gcr: 6, glkGcr: 10, multiSta: 11 },
      {
        name: "BA Type",
        labels: {
          basic: "Basic",
          extendedCompressed: "Extended Compressed",
          compressed: "Compressed",
          multiTid: "Multi-TID",
          gcr: "GCR",
          glkGcr: "GLK-GCR",
          multiSta: "Multi-STA",
        },
        keep: true,
      },
    ),
    reserved5: spare(7),
    tidInfo: code(4, "TID_INFO", "The TID, or one less than the number of TIDs."),
  },
});

export const blockAck = layout({
  id: "block-ack",
  title: "BlockAckReq and BlockAck frame body",
  figureForm: "octets",
  fields: {
    control: blockAckControl,
    information: octets({
      name: "BA Information",
      text: "Starting sequence numbers and, in a BlockAck frame, bitmaps of what was received.",
    }),
  },
});
