import type { ZodType } from "zod";
import { isChangeName, normalMarkerCid } from "../define/cid-form.ts";
import type { ProjectConfig } from "../define/config.ts";
import { FORMATS } from "../define/formats.ts";
import { errorAt, InputError, isError, refuse } from "../document/findings.ts";
import { ieeeStyle } from "../document/house-style.ts";
import { CONFIG_FILE } from "./find.ts";
import { Evaluation } from "./modules/evaluation.ts";
import { Modules } from "./modules/modules.ts";
import { pinpoint } from "./pinpoint.ts";
import type { SourceReader } from "./reader.ts";
import { type SchemaFault, schemaFaults, zod } from "./schema-findings.ts";

function configFaults(config: unknown): SchemaFault[] {
  const { z } = zod();
  const keys: string[] = [];
  const object = (shape: Record<string, ZodType>): ZodType => {
    for (const key of Object.keys(shape)) keys.push(key);
    return z.strictObject(shape);
  };
  // The house style is its own schema: any part of the default may be given, with the same type.
  const partOf = (model: unknown, key?: string): ZodType => {
    if (key === "size") return z.enum(["letter", "a4"]);
    if (key === "styles") return z.record(z.string(), z.string().regex(/\S/, "it is empty"));
    if (model === "above" || model === "below") return z.enum(["above", "below"]);
    if (typeof model === "number") return z.number().positive();
    if (typeof model !== "object" || model === null) return typeof model === "boolean" ? z.boolean() : z.string();
    return object(
      Object.fromEntries(Object.entries(model).map(([name, part]) => [name, partOf(part, name).optional()])),
    );
  };
  const text = z.string().regex(/\S/, "it is empty");
  const optional = z.string().optional();
  const number = z.string().regex(/^\S+$/, 'expected a number as text, such as "9.4.2" or "9-32"');
  const draft = object({ name: text, date: optional, numbers: z.record(z.string(), number.nullable()).optional() });
  const kind = z.enum(["clause", "table", "figure", "equation"]).optional();
  const cid = z.union([z.string(), z.number()]).optional();
  const capture = object({
    linkType: z.int().min(0).max(0xffff),
    layout: text,
    header: text.optional(),
    headerValues: z.record(z.string(), z.unknown()).optional(),
    crc: z.union([z.boolean(), text]).optional(),
  });
  const schema = object({
    title: text,
    group: optional,
    notice: optional,
    drafts: z.array(draft).min(1, "expected at least the working draft"),
    changes: z.record(z.string(), z.array(z.union([z.string(), z.number()])).min(1, "expected its CIDs")).optional(),
    baseline: z.record(z.string(), object({ number: text, title: optional, kind })).optional(),
    out: text.optional(),
    formats: z.array(z.enum(FORMATS)).min(1).optional(),
    style: partOf(ieeeStyle).optional(),
    template: text.optional(),
    captures: z.array(capture).optional(),
    waivers: z.array(object({ rule: text, reason: text, cid, file: optional, match: optional })).optional(),
  });
  return schemaFaults(schema, config, keys);
}

function repeatedDrafts({ drafts }: ProjectConfig): SchemaFault[] {
  const repeated = drafts.filter(({ name }, index) => drafts.findIndex((draft) => draft.name === name) < index);
  return repeated.map(({ name }) => ({ key: name, message: `The draft "${name}" is listed twice.` }));
}

function nameFaults({ changes = {} }: ProjectConfig): SchemaFault[] {
  return Object.entries(changes).flatMap(([key, cids]) => {
    if (!isChangeName(`@${key}`))
      return {
        key,
        message: `A change's name starts with a letter, and holds letters, digits, "-" and "_": "${key}".`,
      };
    const bad = cids.filter((cid) => isChangeName(String(cid)) || normalMarkerCid(cid) === undefined);
    return bad.map((cid) => ({ key, message: `"${cid}" in the change "${key}" is not a CID.` }));
  });
}

function exportedConfig(reader: SourceReader): object {
  const modules = new Modules(reader, [CONFIG_FILE]);
  if (reader.findings.some(isError)) throw new InputError(reader.findings);
  if (modules.entries.length === 0) refuse("no-project", `There is no ${CONFIG_FILE} in ${reader.files.root}.`);
  const evaluation = new Evaluation(modules, () => {
    throw new Error("The config is the same in every edition, so it cannot use cid().");
  });
  const loaded = evaluation.load(CONFIG_FILE);
  if ("findings" in loaded) throw new InputError(loaded.findings);
  const config = "default" in loaded.exports ? loaded.exports.default : undefined;
  if (typeof config === "object" && config !== null) return config;
  return refuse("config", "The file must end in `export default project({ … })`.", { file: CONFIG_FILE, line: 1 });
}

/** Throws on any fault, as nothing else can be read without the config. */
export function readConfig(reader: SourceReader): ProjectConfig {
  const json = JSON.stringify(exportedConfig(reader));
  const config: ProjectConfig = JSON.parse(json);
  const shapeFaults = reader.cache("config faults", json, () => configFaults(config));
  const faults = shapeFaults.length > 0 ? shapeFaults : [...repeatedDrafts(config), ...nameFaults(config)];
  if (faults.length === 0) return config;
  const place = (key: string): ReturnType<typeof pinpoint> =>
    pinpoint(reader.files, { file: CONFIG_FILE, line: 1 }, key);
  throw new InputError(faults.map(({ key, message }) => errorAt("config", message, place(key))));
}
