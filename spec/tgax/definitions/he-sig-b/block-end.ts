import { crc, layout, tail } from "draftwright";
import { CRC_8 } from "../../../common/crc.ts";

/** The last two subfields of the Common field and of every User Block field. */
export const crcAndTail = {
  crc: crc(4, { ...CRC_8, text: "Protects all earlier bits of the field. See :ref[crc-computation]." }),
  tail: tail(6, { text: "Returns the convolutional encoder to the zero state." }),
};

export const USERS_PER_BLOCK = 2;

export const userBlockEnd = layout({
  id: "user-block-end",
  title: "Subfields that end a User Block field",
  fields: crcAndTail,
  notes: ["Bits are numbered from the end of the last User field of the block."],
});
