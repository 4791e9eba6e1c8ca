import { refuseErrors } from "../document/findings.ts";
import { houseStyle } from "../document/house-style.ts";
import { once } from "../support/memoize.ts";
import type { Progress } from "../support/progress.ts";
import { readClauses } from "./clauses.ts";
import { readConfig } from "./config.ts";
import { readComments } from "./load-comments.ts";
import type { Project } from "./model.ts";
import { Modules } from "./modules/modules.ts";
import { ParsedStrings } from "./parsed-strings.ts";
import { SourceReader } from "./reader.ts";
import { readReleases } from "./releases.ts";
import { groupRivals } from "./rivals.ts";
import { groupSites, siteFindings } from "./sites.ts";
import type { SourceFiles } from "./source-files.ts";
import { readSubmissions } from "./submissions.ts";
import { readTemplateText } from "./template-text.ts";

export interface LoadOptions {
  readonly progress?: Progress;
  /** False leaves out clauses and submissions, for work on the definitions alone. */
  readonly prose?: boolean;
  /** Gives the nodes of the clauses their `range`. They are then parsed afresh, as the cache holds none. */
  readonly ranges?: boolean;
}

/** Reads a project. Only a fault in the config throws; all others are its `findings`. */
export function loadProject(source: string | SourceFiles, options: LoadOptions = {}): Project {
  const { progress, prose = true } = options;
  const reader = new SourceReader(source);
  const config = readConfig(reader);
  reader.names = config.changes;
  const comments = readComments(reader, config);
  const clauses = prose ? readClauses(reader, options) : [];
  const modules = new Modules(reader, reader.list("definitions", /(?<!\.(d|test|spec))\.m?ts$/), progress);
  const submissions = prose ? readSubmissions(reader, config, comments) : [];
  const releases = readReleases(reader.files);
  const sites = [...clauses, ...modules.sources.values()].flatMap((file) => file.sites);
  const sitesByCid = groupSites(sites);
  return {
    files: reader.files,
    cache: reader.cache,
    config,
    style: houseStyle(config.style),
    templateText: once(() => readTemplateText(config.template, reader.files)),
    workingDraft: config.drafts.at(-1)?.name ?? "",
    clauses,
    modules,
    parsedStrings: new ParsedStrings(),
    comments,
    submissions,
    releases,
    sites,
    sitesByCid,
    rivals: groupRivals(sitesByCid.keys()),
    findings: [...reader.findings, ...releases.findings, ...siteFindings(sites, comments)],
  };
}

/** Reads a project, and throws if a source has an error. */
export function openProject(source: string | SourceFiles, options?: LoadOptions): Project {
  const project = loadProject(source, options);
  refuseErrors(project.findings);
  return project;
}
