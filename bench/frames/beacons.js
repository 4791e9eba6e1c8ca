/** The project's example, with the further elements of an 802.11n AP. */
export function beaconValues(layoutOf, seed) {
  const { input } = layoutOf("beacon-example");
  const filler = (count) => Uint8Array.from({ length: count }, (_, at) => seed * 37 + at * 11);
  const element = (id, code, length) => layoutOf(id).decode(Uint8Array.of(code, length, ...filler(length)));
  const elements = [
    ...input.body.beacon.elements.map(({ rsne, ...other }) => (rsne ? { rsne: { ...rsne, capabilities: {} } } : other)),
    { unknown: { id: 42, information: "00" } },
    { extendedSupportedRates: element("extended-supported-rates", 50, 8) },
    { htCapabilities: element("ht-capabilities", 45, 26) },
    { htOperation: element("ht-operation", 61, 22) },
    ...[9, 24].map((length) => ({ vendorSpecific: element("vendor-specific", 221, length) })),
  ];
  return { ...input, sequenceControl: { sequenceNumber: seed }, body: { beacon: { ...input.body.beacon, elements } } };
}
