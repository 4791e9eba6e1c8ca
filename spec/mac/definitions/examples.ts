import { cid, example } from "draftwright";
import { heOperation } from "./elements/he-operation.ts";
import { reducedNeighborReport } from "./elements/reduced-neighbor-report.ts";
import { frame } from "./frame.ts";
import { kindOf } from "./header.ts";

const AP = "02:00:5e:10:00:01";
const STA = "02:00:5e:10:00:02";
const EVERYONE = "ff:ff:ff:ff:ff:ff";
const CCMP = { type: 4 };
const PSK = { type: 2 };

export const beaconExample = example({
  id: "beacon-example",
  title: "Beacon frame example",
  of: frame,
  input: {
    frameControl: kindOf("Beacon"),
    address1: EVERYONE,
    address2: AP,
    address3: AP,
    sequenceControl: { sequenceNumber: 100 },
    body: {
      beacon: {
        timestamp: 1_024_000,
        beaconInterval: 100,
        capabilityInformation: { ess: true, privacy: true, shortSlotTime: true },
        elements: [
          { ssid: { ssid: "Café" } },
          { supportedRates: { rates: [{ rate: 6, basic: true }, { rate: 12 }, { rate: 24 }] } },
          { dsssParameterSet: { currentChannel: 6 } },
          { tim: { dtimCount: 0, dtimPeriod: 2, bitmapControl: {}, partialVirtualBitmap: "02" } },
          { rsne: { groupDataCipher: CCMP, pairwiseCiphers: [CCMP], akms: [PSK] } },
        ],
      },
    },
  },
});

export const authenticationExample = example({
  id: "authentication-example",
  title: "Authentication frame example",
  of: frame,
  input: {
    frameControl: kindOf("Authentication"),
    duration: 60,
    address1: AP,
    address2: STA,
    address3: AP,
    sequenceControl: { sequenceNumber: 1 },
    body: { authentication: { algorithm: "open", transaction: 1, content: { elements: [] } } },
  },
});

export const ackExample = example({
  id: "ack-example",
  title: "Ack frame example",
  of: frame,
  input: { frameControl: kindOf("Ack"), address1: STA },
});

export const dataExample = example({
  id: "data-example",
  title: "QoS Data frame example",
  of: frame,
  input: {
    frameControl: { ...kindOf("QoS Data"), toDs: true },
    duration: 44,
    address1: AP,
    address2: STA,
    address3: EVERYONE,
    sequenceControl: { sequenceNumber: 7 },
    qosControl: { tid: 5 },
    body: { octets: "aa aa 03 00 00 00 88 b5" },
  },
});

export const heOperationExample = example({
  id: "he-operation-example",
  title: "HE Operation element example",
  of: heOperation,
  input: {
    parameters: { defaultPeDuration: 16, rtsThreshold: 1023, sixGhzInformationPresent: true },
    color: { bssColor: 21 },
    basicMcsSet: { ss1: 7 },
    sixGhzInformation: {
      primaryChannel: 37,
      control: { channelWidth: 80, ...cid(2, { now: { regulatoryInfo: 1 } }) },
      centerSegment0: 39,
      minimumRate: 6,
    },
  },
});

export const neighborExample = example({
  id: "neighbor-example",
  title: "Reduced Neighbor Report element example",
  of: reducedNeighborReport,
  input: {
    neighbors: [
      {
        informationLength: 8,
        operatingClass: 133,
        channel: 37,
        informationSet: [
          { tbttOffset: 20, bssid: "02:00:5e:10:00:03", bssParameters: { sameSsid: true, colocatedAp: true } },
        ],
      },
    ],
  },
});
