import type { Register } from "../context.ts";
import { adoptCommand, previewsCommand } from "./adopt.ts";
import { auditCommand } from "./audit.ts";
import { buildCommand } from "./build.ts";
import { checkCommand } from "./check.ts";
import { codingCommands } from "./coding.ts";
import { commentsCommand } from "./comments.ts";
import { impactCommand, redlineCommand, submissionCommand, traceCommand } from "./compare.ts";
import { excerptCommand } from "./excerpt.ts";
import { initCommand } from "./init.ts";
import { dropCommand, motionCommand, recordCommand } from "./proposals.ts";
import { bakeCommand, locateCommand, rollCommand, sealCommand } from "./releases.ts";
import { serveCommand } from "./serve.ts";
import { takeCommand } from "./take.ts";
import { verifyCommand } from "./verify.ts";

export const commands: readonly Register[] = [
  initCommand,
  buildCommand,
  checkCommand,
  codingCommands,
  verifyCommand,
  traceCommand,
  impactCommand,
  redlineCommand,
  submissionCommand,
  commentsCommand,
  adoptCommand,
  previewsCommand,
  auditCommand,
  excerptCommand,
  recordCommand,
  takeCommand,
  dropCommand,
  motionCommand,
  rollCommand,
  sealCommand,
  locateCommand,
  bakeCommand,
  serveCommand,
];
