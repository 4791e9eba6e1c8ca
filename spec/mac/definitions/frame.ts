import { alternative, crc, layout, macAddress, octets, oneOf, optional, uint } from "draftwright";
import { blockAck } from "./control.ts";
import { type FrameName, frameControl, htControl, kindOf, qosControl, sequenceControl } from "./header.ts";
import * as management from "./management.ts";

const TYPE = "frameControl.type";
const SUBTYPE = "frameControl.subtype";

const is = (name: FrameName) => ({ [TYPE]: kindOf(name).type, [SUBTYPE]: kindOf(name).subtype });

const isControlBut = (...names: FrameName[]) => ({
  [TYPE]: "control",
  [SUBTYPE]: { not: names.map((name) => kindOf(name).subtype) },
});

const isSequenced = { [TYPE]: ["management", "data"] };
const isQosData = { [TYPE]: "data", [SUBTYPE]: { min: 8 } };

/** The fields of a body cannot be read from ciphertext or from a fragment. */
const readable = (name: FrameName) => ({
  name,
  when: {
    ...is(name),
    "frameControl.protectedFrame": false,
    "frameControl.moreFragments": false,
    "sequenceControl.fragmentNumber": 0,
  },
});

const body = oneOf(
  {
    associationRequest: alternative(management.associationRequest, readable("Association Request")),
    associationResponse: alternative(management.associationResponse, readable("Association Response")),
    reassociationRequest: alternative(management.reassociationRequest, readable("Reassociation Request")),
    reassociationResponse: alternative(management.associationResponse, readable("Reassociation Response")),
    probeRequest: alternative(management.probeRequest, readable("Probe Request")),
    probeResponse: alternative(management.beacon, readable("Probe Response")),
    beacon: alternative(management.beacon, readable("Beacon")),
    disassociation: alternative(management.deauthentication, readable("Disassociation")),
    authentication: alternative(management.authentication, readable("Authentication")),
    deauthentication: alternative(management.deauthentication, readable("Deauthentication")),
    blockAckReq: alternative(blockAck, { name: "BlockAckReq", when: is("BlockAckReq") }),
    blockAck: alternative(blockAck, { name: "BlockAck", when: is("BlockAck") }),
    octets: octets({ name: "Other body" }),
  },
  { name: "Frame Body", otherwise: "octets" },
);

export const frame = layout({
  id: "frame",
  title: "MAC frame format",
  figureForm: "octets",
  fields: {
    frameControl,
    duration: uint(16, {
      name: "Duration/ID",
      text: "Below 32768, the microseconds for which the medium stays reserved. A PS-Poll frame has the AID here.",
      default: 0,
    }),
    address1: macAddress({ name: "Address 1", text: "The receiver." }),
    address2: optional(macAddress({ name: "Address 2", text: "The transmitter." }), {
      when: [isSequenced, isControlBut("Control Wrapper", "CTS", "Ack")],
    }),
    address3: optional(macAddress({ name: "Address 3", text: "The BSSID, the source or the destination." }), {
      when: isSequenced,
    }),
    sequenceControl: optional(sequenceControl, { when: isSequenced }),
    address4: optional(macAddress({ name: "Address 4", text: "The source." }), {
      when: { [TYPE]: "data", "frameControl.toDs": true, "frameControl.fromDs": true },
    }),
    qosControl: optional(qosControl, { when: isQosData }),
    htControl: optional(htControl, {
      when: [
        { [TYPE]: "management", "frameControl.htc": true },
        { ...isQosData, "frameControl.htc": true },
      ],
    }),
    body: optional(body, {
      when: [{ [TYPE]: { not: "control" } }, isControlBut("PS-Poll", "RTS", "CTS", "Ack", "CF-End")],
    }),
    fcs: crc(32, {
      name: "FCS",
      text: "See :ref[fcs].",
      poly: 0x04c11db7,
      init: 0xffffffff,
      xorOut: 0xffffffff,
      reflected: true,
    }),
  },
});
