// C99 encoders and decoders. The files of runtime/ are the same for every draft, and are copied.
import { readdirSync, readFileSync } from "node:fs";
import { preamble } from "../citations.ts";
import { fileText, type Lines, paragraphs } from "../lines.ts";
import type { Generator } from "../model.ts";
import { CrcTables } from "./checks.ts";
import { commandsFor } from "./commands.ts";
import { declarationsOf, GUIDE } from "./header.ts";
import { functionsOf, type Job } from "./source.ts";
import { comment } from "./syntax.ts";
import { Types } from "./types.ts";

function runtimeFiles(): Map<string, string> {
  const folder = new URL("runtime/", import.meta.url);
  return new Map(
    readdirSync(folder)
      .sort()
      .map((name) => [name, readFileSync(new URL(name, folder), "utf8")]),
  );
}

const ifCpp = (line: string): Lines => ["#ifdef __cplusplus", line, "#endif"];

export const generateC: Generator = (specification) => {
  const runtime = runtimeFiles();
  const taken = [...runtime.values()].join("\n").match(/\bdw_\w+/gi) ?? [];
  const wide = specification.layouts.flatMap(
    ({ descriptor }) => /^wide\d+$/.exec(descriptor.id)?.map((id) => `dw_${id}`) ?? [],
  );
  const types = new Types(specification, [...taken, ...wide, "DW_LAYOUTS_H"]);
  const job: Job = { specification, types, tables: new CrcTables(types.names) };
  const [origin, ...omissions] = preamble(specification);
  const file = (...parts: Lines[]): string => fileText(paragraphs([comment(origin), ...parts]));
  const header = file(
    comment(...omissions),
    comment(...GUIDE),
    ["#ifndef DW_LAYOUTS_H", "#define DW_LAYOUTS_H"],
    '#include "runtime.h"',
    ifCpp('extern "C" {'),
    declarationsOf(job),
    ifCpp("}"),
    "#endif",
  );
  return new Map([
    ["layouts.h", header],
    ["layouts.c", file(['#include "layouts.h"', '#include "crc_tables.h"'], functionsOf(job))],
    ["crc_tables.h", file(job.tables.definitions)],
    ["commands.c", file(['#include "json.h"', '#include "layouts.h"'], commandsFor(job))],
    ...runtime,
  ]);
};
