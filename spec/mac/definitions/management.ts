import { alternative, choice, layout, macAddress, octets, oneOf, reserved, uint } from "draftwright";
import { elements } from "./elements.ts";
import { bit, spare } from "./subfields.ts";

export const capabilityInformation = layout({
  id: "capability-information",
  title: "Capability Information field format",
  fields: {
    ess: bit("ESS", "the BSS has an AP"),
    ibss: bit("IBSS", "the BSS is independent"),
    reserved2: spare(2),
    privacy: bit("Privacy", "Data frames in the BSS are encrypted"),
    shortPreamble: bit("Short Preamble", "the short DSSS preamble may be used"),
    reserved6: spare(2),
    spectrumManagement: bit("Spectrum Management", "the STA controls its power and avoids radar"),
    qos: bit("QoS", "the STA supports QoS"),
    shortSlotTime: bit("Short Slot Time", "the short slot is supported or in use"),
    apsd: bit("APSD", "the AP supports automatic power save delivery"),
    radioMeasurement: bit("Radio Measurement", "the STA makes radio measurements"),
    epd: bit("EPD", "the STA supports EtherType protocol discrimination"),
    reserved14: spare(2),
  },
});

export const associationId = layout({
  id: "association-id",
  title: "AID field format",
  fields: {
    aid: uint(14, { name: "AID", text: "The number by which the AP knows the STA." }),
    reserved14: reserved(2, { fill: 1, keep: true }),
  },
});

const listenInterval = uint(16, {
  name: "Listen Interval",
  text: "The most beacon intervals for which the STA sleeps.",
});

const statusCode = uint(16, {
  name: "Status Code",
  text: "The outcome of the request.",
  labels: { 0: "success", 1: "a refusal without a reason" },
  default: 0,
});

export const beacon = layout({
  id: "beacon",
  title: "Beacon and Probe Response frame body",
  tableForm: "order",
  fields: {
    timestamp: uint(64, { name: "Timestamp", text: "The transmitter's TSF timer.", unit: "µs" }),
    beaconInterval: uint(16, { name: "Beacon Interval", text: "The time from one TBTT to the next.", unit: "TU" }),
    capabilityInformation,
    elements,
  },
});

export const probeRequest = layout({
  id: "probe-request",
  title: "Probe Request frame body",
  figureForm: "octets",
  fields: { elements },
});

export const associationRequest = layout({
  id: "association-request",
  title: "Association Request frame body",
  figureForm: "octets",
  fields: { capabilityInformation, listenInterval, elements },
});

export const reassociationRequest = layout({
  id: "reassociation-request",
  title: "Reassociation Request frame body",
  figureForm: "octets",
  fields: {
    capabilityInformation,
    listenInterval,
    currentAp: macAddress({ name: "Current AP Address", text: "The AP that the STA leaves." }),
    elements,
  },
});

export const associationResponse = layout({
  id: "association-response",
  title: "Association Response and Reassociation Response frame body",
  figureForm: "octets",
  fields: { capabilityInformation, statusCode, associationId, elements },
});

export const authentication = layout({
  id: "authentication",
  title: "Authentication frame body",
  figureForm: "octets",
  fields: {
    algorithm: choice(
      16,
      { open: 0, sharedKey: 1, ft: 2, sae: 3, fils: 4, filsPfs: 5, filsPublicKey: 6, pasn: 7, vendor: 65535 },
      {
        name: "Authentication Algorithm Number",
        labels: {
          open: "Open System",
          sharedKey: "Shared Key",
          ft: "Fast BSS Transition",
          sae: "SAE",
          fils: "FILS Shared Key",
          filsPfs: "FILS Shared Key with PFS",
          filsPublicKey: "FILS Public Key",
          pasn: "PASN",
          vendor: "a vendor's algorithm",
        },
        keep: true,
      },
    ),
    transaction: uint(16, { name: "Authentication Transaction Sequence Number", text: "The step, counted from 1." }),
    statusCode,
    content: oneOf(
      {
        elements: alternative(elements, { when: { algorithm: ["open", "sharedKey", "ft", "fils", "pasn"] } }),
        octets: octets({ name: "Algorithm's own fields" }),
      },
      { name: "Content", otherwise: "octets" },
    ),
  },
});

export const deauthentication = layout({
  id: "deauthentication",
  title: "Deauthentication and Disassociation frame body",
  figureForm: "octets",
  fields: {
    reasonCode: uint(16, {
      name: "Reason Code",
      text: "Why the relation ends.",
      labels: { 1: "no stated reason", 3: "a STA that leaves the network", 4: "inactivity" },
    }),
    elements,
  },
});
