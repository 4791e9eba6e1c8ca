// One frame of each kind, with every element. All that does not shape a frame is seeded noise.
import { createHash } from "node:crypto";
import { layoutOf } from "./editions.ts";

export function sampleFrames(seed: number) {
  let draws = 0;
  const octets = (count) => createHash("sha512").update(`${seed} ${draws++}`).digest().subarray(0, count);
  const hex = (count) => octets(count).toString("hex");
  const number = (limit) => octets(4).readUInt32LE() % limit;
  const address = () => `02${hex(5).replace(/../g, ":$&")}`;
  const noise = (id, fixed = {}) => ({ ...layoutOf(id).decode(octets(layoutOf(id).bits / 8)), ...fixed });
  const element = (id, ...start) => layoutOf(id).decode(Buffer.concat([Buffer.from(start), octets(start[1])]));
  const times = (count, make) => Array.from({ length: count }, make);
  const suite = () => ({ type: number(20) });
  const threshold = () => ["bpsk", "qpsk", "qam16", "qam64", "qam256", "qam1024", "none"][number(7)];
  const maps = ["rxMap80", "txMap80", "rxMap160", "txMap160", "rxMap80p80", "txMap80p80"];
  const segments = () => ({ centerSegment0: number(256), centerSegment1: number(256) });
  const schedule = () => ({ minWakeDuration: number(256), mantissa: number(65536) });
  const neighbor = (informationLength) => ({
    informationLength,
    filtered: number(2) === 1,
    operatingClass: number(256),
    channel: number(256),
    informationSet: times(2, () => {
      const { informationLength: _, ...entry } = layoutOf("tbtt-information").decode(octets(informationLength), {
        informationLength,
      });
      return entry;
    }),
  });

  const elements = Object.entries({
    ssid: { ssid: "Café" },
    supportedRates: element("supported-rates", 1, 3),
    dsssParameterSet: element("dsss-parameter-set", 3, 1),
    tim: element("tim", 5, 6),
    country: {
      code: "DE",
      environment: 73,
      triplets: [
        { first: 201, rest: { operating: { operatingClass: number(256), coverageClass: number(32) } } },
        { first: 1 + number(200), rest: { subband: { channels: number(20), maxPower: number(60) - 20 } } },
      ],
      pad: 0,
    },
    htCapabilities: element("ht-capabilities", 45, 26),
    rsne: {
      groupDataCipher: suite(),
      pairwiseCiphers: times(2, suite),
      akms: times(3, suite),
      capabilities: noise("rsn-capabilities"),
      pmkids: [hex(16)],
      groupManagementCipher: suite(),
    },
    extendedSupportedRates: element("extended-supported-rates", 50, 2),
    htOperation: element("ht-operation", 61, 22),
    extendedCapabilities: element("extended-capabilities", 127, 12),
    vhtCapabilities: element("vht-capabilities", 191, 12),
    reducedNeighborReport: { neighbors: [1, 2, 5, 6, 7, 8, 9, 11, 12, 13].map(neighbor) },
    heCapabilities: {
      mac: noise("he-mac-capabilities", { htcHe: true, dynamicFragmentation: 1 + number(3) }),
      phy: noise("he-phy-capabilities", { width160: true, width80p80: true, ppeThresholdsPresent: true }),
      ...Object.fromEntries(maps.map((key) => [key, noise("he-mcs-map")])),
      ppeThresholds: {
        nsts: 2,
        ruIndexBitmask: 0b1011,
        thresholds: times(6, () => ({ ppet16: threshold(), ppet8: threshold() })),
      },
    },
    heOperation: {
      parameters: noise("he-operation-parameters", {
        vhtInformationPresent: true,
        coHostedBss: true,
        sixGhzInformationPresent: true,
      }),
      color: noise("bss-color-information"),
      basicMcsSet: noise("he-mcs-map"),
      vhtInformation: { channelWidth: number(4), ...segments() },
      maxCoHostedBssid: number(8),
      sixGhzInformation: noise("six-ghz-operation-information"),
    },
    twt: {
      control: { negotiationType: "individual", responderPmMode: number(2) === 1 },
      parameters: {
        individual: {
          requestType: noise("individual-request-type", { request: false, setupCommand: "accept" }),
          targetWakeTime: octets(8).readBigUInt64LE(),
          ...schedule(),
          channel: number(256),
        },
      },
    },
    vendorSpecific: { oui: "02 00 5e", content: hex(4) },
  }).map(([key, value]) => ({ [key]: value }));

  const flags = () => Object.fromEntries(["retry", "powerManagement", "moreData"].map((key) => [key, number(2) === 1]));
  const start = (type, subtype, more = {}) => ({
    frameControl: { type, subtype, ...flags(), ...more },
    duration: number(32768),
    address1: address(),
  });
  const sequenced = (...kind) => ({
    ...start(...kind),
    address2: address(),
    address3: address(),
    sequenceControl: { sequenceNumber: number(4096) },
  });
  const management = (subtype, key, body) => ({ ...sequenced("management", subtype), body: { [key]: body } });
  const capable = () => ({ capabilityInformation: noise("capability-information"), elements: elements.slice(0, 2) });
  const beacon = () => ({ ...capable(), timestamp: octets(8).readBigUInt64LE(), beaconInterval: number(65536) });
  const request = () => ({ ...capable(), listenInterval: number(65536) });
  const response = () => ({ ...capable(), statusCode: number(100), associationId: { aid: number(2008) } });
  const qosData = (htControl) => ({
    ...sequenced("data", 8, { toDs: true, fromDs: true, htc: true }),
    address4: address(),
    qosControl: noise("qos-control", { amsduPresent: false }),
    htControl,
    body: { octets: `aaaa0300000088b5${hex(4)}` },
  });
  const variant = (id, mask, code) => layoutOf(id).decode(Buffer.of((number(256) & ~mask) | code, ...octets(3)));
  const blockAck = (subtype, key, information) => ({
    ...start("control", subtype),
    address2: address(),
    body: { [key]: { control: noise("block-ack-control", { type: "compressed" }), information } },
  });

  return [
    management(8, "beacon", { ...beacon(), elements }),
    management(5, "probeResponse", beacon()),
    management(4, "probeRequest", { elements: elements.slice(0, 2) }),
    management(0, "associationRequest", request()),
    management(1, "associationResponse", response()),
    management(2, "reassociationRequest", { ...request(), currentAp: address() }),
    management(3, "reassociationResponse", response()),
    management(10, "disassociation", { reasonCode: number(60), elements: [] }),
    management(11, "authentication", { algorithm: "open", transaction: 2, statusCode: 1, content: { elements: [] } }),
    management(12, "deauthentication", { reasonCode: number(60), elements: [] }),
    blockAck(8, "blockAckReq", "1000"),
    blockAck(9, "blockAck", `1000${hex(8)}`),
    ...[11, 14].map((subtype) => ({ ...start("control", subtype), address2: address() })),
    ...[12, 13].map((subtype) => start("control", subtype)),
    { ...sequenced("data", 4, { toDs: true }), body: { octets: "" } },
    qosData({ ht: { ...variant("ht-variant", 1, 0), mai: number(14) } }),
    qosData({ vht: variant("vht-variant", 3, 1) }),
    qosData({ he: { aControl: 2 ** 30 - 1 } }),
  ];
}
