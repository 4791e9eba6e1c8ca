// Python 3.10 and later: a typed package that needs only the standard library, and `main.py`.
import { preamble } from "../citations.ts";
import { fileText, flatLines, type Lines } from "../lines.ts";
import type { Generator } from "../model.ts";
import { classSource, contextShape, variantShapes } from "./classes.ts";
import { layoutTable, recordForm } from "./json-forms.ts";
import { Module, RUNTIME_NAMES } from "./module.ts";
import { JSON_FORMS } from "./runtime/json.ts";
import { LINES, MAIN } from "./runtime/main.ts";
import { STREAMS } from "./runtime/streams.ts";
import { VALUES } from "./runtime/values.ts";
import { bracketed, docstring, literal } from "./syntax.ts";

const IMPORTS = `
from __future__ import annotations

import dataclasses
from enum import IntEnum
from ipaddress import IPv4Address, IPv6Address
from typing import Literal, Union

from . import _values as rt
from ._streams import Bits, CodingError, Reader, Stream, Varint, Writer
`;

export const generatePython: Generator = (specification) => {
  const module = new Module(specification);
  // The layouts get their names before any enum, and the exported ones first.
  const layouts = specification.layouts.toSorted((a, b) => Number(b.isExported) - Number(a.isExported));
  const variants = new Map(layouts.map((layout) => [layout, variantShapes(layout, module)]));
  const groups = specification.layouts.map((layout) => ({
    isExported: layout.isExported,
    variants: variants.get(layout) ?? [],
    context: layout.isExported && layout.descriptor.context.length > 0 ? contextShape(layout, module) : undefined,
  }));
  const shapes = groups.flatMap((group) => [...group.variants, ...(group.context ? [group.context] : [])]);
  const definitions = shapes.flatMap((shape): Lines[] => {
    const source = classSource(shape, module);
    return [...module.takeDeclarations(), source];
  });
  const names = [
    ...RUNTIME_NAMES,
    ...groups.flatMap((group) => group.variants.map(({ name }) => name)),
    ...module.exported,
  ];
  const head = flatLines(docstring(preamble(specification)));
  const files: Record<string, Lines> = {
    "main.py": MAIN,
    "layouts/__init__.py": [head, "", "from .definitions import *"],
    "layouts/definitions.py": [
      head,
      IMPORTS,
      bracketed("__all__ = [", names.sort().map(literal), "]"),
      definitions.map((source) => ["", "", source]),
    ],
    "layouts/_streams.py": STREAMS,
    "layouts/_values.py": VALUES,
    "layouts/_json.py": JSON_FORMS,
    "layouts/_lines.py": LINES,
    "layouts/json_lines.py": [
      '"""The layouts by id, each with `encode` and `decode` for the JSON of `draftwright encode` and `decode`."""',
      "\nfrom . import _json as j\nfrom . import definitions as d\nfrom ._lines import Layout\n",
      "RECORDS: dict[type, j.Record] = {}",
      shapes.map((shape) => recordForm(shape, module)),
      "",
      layoutTable(groups.filter(({ isExported }) => isExported)),
    ],
    "layouts/py.typed": "",
  };
  return new Map(Object.entries(files).map(([path, lines]) => [path, fileText(lines)]));
};
