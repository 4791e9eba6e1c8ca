// One Lua file for Wireshark 4.0 and later, with a protocol for each layout.
import { preamble } from "../citations.ts";
import { Namespace } from "../identifiers.ts";
import { fileText, paragraphs } from "../lines.ts";
import type { Generator } from "../model.ts";
import { protocolSource } from "./protocol.ts";
import { CHECKS } from "./runtime/checks.ts";
import { PROTOCOLS } from "./runtime/protocols.ts";
import { READER } from "./runtime/reader.ts";
import { VALUES } from "./runtime/values.ts";
import { comment } from "./syntax.ts";

export const generateWireshark: Generator = (specification) => {
  const { layouts } = specification;
  const namespace = new Namespace();
  // An exported layout keeps its id, whatever the others are called.
  const names = new Map(
    layouts
      .toSorted((a, b) => Number(b.isExported) - Number(a.isExported))
      .map(({ descriptor }) => [descriptor, namespace.claim(`dw_${descriptor.id.toLowerCase().replace(/\W/g, "_")}`)]),
  );
  const parts = [
    preamble(specification).map(comment),
    ...[VALUES, READER, CHECKS, PROTOCOLS],
    ...layouts.map((layout) => protocolSource(layout, names, specification)),
  ];
  return new Map([["dissectors.lua", fileText(paragraphs(parts))]]);
};
