import { cid, layout, length, list, octets, oneOf, uint } from "draftwright";
import {
  bssLoad,
  country,
  dsssParameterSet,
  extendedSupportedRates,
  ssid,
  supportedRates,
  tim,
  vendorSpecific,
} from "./elements/basic.ts";
import { extendedCapabilities } from "./elements/extended-capabilities.ts";
import { heCapabilities } from "./elements/he-capabilities.ts";
import { heOperation } from "./elements/he-operation.ts";
import { htCapabilities, htOperation } from "./elements/ht.ts";
import { reducedNeighborReport } from "./elements/reduced-neighbor-report.ts";
import { rsne } from "./elements/rsne.ts";
import { twt } from "./elements/twt.ts";
import { vhtCapabilities } from "./elements/vht.ts";

export const unknown = layout({
  id: "element",
  title: "Element format",
  figureForm: "octets",
  fields: {
    id: uint(8, { name: "Element ID" }),
    length: length(8),
    information: octets({ name: "Information" }),
  },
});

/** In the order of a Beacon frame. */
const element = oneOf(
  {
    ssid,
    supportedRates,
    dsssParameterSet,
    tim,
    country,
    ...cid(1, { now: { extendedSupportedRates } }),
    rsne,
    ...cid(5, { now: { bssLoad } }),
    htCapabilities,
    htOperation,
    extendedCapabilities,
    vhtCapabilities,
    reducedNeighborReport,
    heCapabilities,
    heOperation,
    twt,
    vendorSpecific,
    unknown,
  },
  { otherwise: "unknown" },
);

export const elements = list(element, { name: "Elements", text: "See :ref[elements]." });

export const elementList = layout({
  id: "element-list",
  title: "Element IDs",
  tableForm: "identifiers",
  fields: { elements },
});
