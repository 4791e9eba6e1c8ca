// "draftwright/tools": what each command does, as a function. What the user can mend is thrown as an `InputError`.
export { type Finding, InputError } from "./document/findings.ts";
export { type AdoptOptions, adopt } from "./tasks/adopt.ts";
export { type AuditOptions, audit } from "./tasks/audit.ts";
export { type BakeOptions, bake } from "./tasks/bake.ts";
export { type BuildOptions, build } from "./tasks/build.ts";
export {
  type CaptureWriterOptions,
  captureWriter,
  type DecodeCaptureOptions,
  decodeCapture,
} from "./tasks/captures.ts";
export { type CheckOptions, check } from "./tasks/check.ts";
export { type CodingOptions, decoder, encoder } from "./tasks/coding.ts";
export { type ExportCommentsOptions, exportComments } from "./tasks/comments/export.ts";
export { type ImportCommentsOptions, importComments } from "./tasks/comments/import.ts";
export { type ListCommentsOptions, listComments } from "./tasks/comments/list.ts";
export { type SetCommentsOptions, setComments } from "./tasks/comments/set.ts";
export { type DropOptions, drop } from "./tasks/drop.ts";
export { type ExcerptOptions, excerpt } from "./tasks/excerpt.ts";
export { type ImpactOptions, impact } from "./tasks/impact.ts";
export { type InitOptions, init } from "./tasks/init.ts";
export { type LocateOptions, locate } from "./tasks/locate.ts";
export { type MotionOptions, motion } from "./tasks/motion.ts";
export { type OpenEditionOptions, openEdition } from "./tasks/open-edition.ts";
export { type PreviewsOptions, previews } from "./tasks/previews/index.ts";
export { type RecordOptions, record } from "./tasks/record.ts";
export { type RedlineOptions, redline } from "./tasks/redline.ts";
export { type RollOptions, roll } from "./tasks/roll.ts";
export { type SealOptions, seal } from "./tasks/seal.ts";
export { type ServeOptions, serve } from "./tasks/serve.ts";
export { type SubmissionOptions, submission } from "./tasks/submission.ts";
export { type TakeOptions, take } from "./tasks/take.ts";
export { type TraceOptions, trace } from "./tasks/trace.ts";
export { type VerifyOptions, verify } from "./tasks/verify.ts";
