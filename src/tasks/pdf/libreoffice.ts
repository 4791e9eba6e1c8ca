import { execFile } from "node:child_process";
import { existsSync, statSync } from "node:fs";
import { mkdir, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { homedir, tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { messageOf, refuse } from "../../document/findings.ts";

const setting = "DRAFTWRIGHT_SOFFICE";

/** A bookmark exported as a destination tells its page. Equations do not take the size of the text around them. */
function profileSettings(points: number): string {
  const item = (path: string, name: string, value: unknown): string =>
    `<item oor:path="/org.openoffice.Office.${path}"><prop oor:name="${name}" oor:op="fuse"><value>${value}</value></prop></item>`;
  const items =
    item("Common/Filter/PDF/Export", "ExportBookmarksToPDFDestination", true) +
    item("Math/StandardFormat", "BaseSize", Math.round(points));
  return `<?xml version="1.0"?><oor:items xmlns:oor="http://openoffice.org/2001/registry">${items}</oor:items>`;
}

const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();

function usualPlaces(env: NodeJS.ProcessEnv): string[] {
  const names = process.platform === "win32" ? ["soffice.com", "soffice.exe"] : ["soffice", "libreoffice"];
  const folders = [
    ...(env.PATH ?? "").split(delimiter).filter(Boolean),
    ...["/", homedir()].map((root) => join(root, "Applications/LibreOffice.app/Contents/MacOS")),
    ...[env.ProgramFiles, env["ProgramFiles(x86)"]].flatMap((root) =>
      root ? [join(root, "LibreOffice/program")] : [],
    ),
  ];
  return folders.flatMap((folder) => names.map((name) => join(folder, name)));
}

export function lookForLibreOffice(env: NodeJS.ProcessEnv = process.env): string | undefined {
  return (givenProgram(env) ? [givenProgram(env)] : usualPlaces(env)).find(isFile);
}

const givenProgram = (env: NodeJS.ProcessEnv): string => env[setting]?.replace(/^"(.*)"$/, "$1") ?? "";

export function findLibreOffice(env: NodeJS.ProcessEnv = process.env, purpose = "A PDF"): string {
  const found = lookForLibreOffice(env);
  if (found) return found;
  if (givenProgram(env)) refuse("libreoffice", `${setting} is ${givenProgram(env)}, but there is no such program.`);
  const advice = `Install it from libreoffice.org, or set ${setting} to the path of its soffice program.`;
  refuse("libreoffice", `${purpose} needs LibreOffice, which was not found. ${advice}`);
}

/** For converting files to this type, with the profile and the output in `folder`. */
export function conversionFlags(folder: string, type: string): string[] {
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
  return [profile, "--headless", "--norestore", "--convert-to", type, "--outdir", folder];
}

async function convert(program: string, folder: string, docx: Uint8Array): Promise<Uint8Array> {
  const [input, output] = [join(folder, "draft.docx"), join(folder, "draft.pdf")];
  await writeFile(input, docx);
  await rm(output, { force: true });
  const flags = [...conversionFlags(folder, "pdf"), input];
  const said = await promisify(execFile)(program, flags).then(({ stderr }) => stderr, messageOf);
  // It can fail and still exit with 0, so the file is what counts.
  const pdf = isFile(output) ? await readFile(output) : undefined;
  if (pdf?.subarray(-32).includes("%%EOF")) return pdf;
  return refuse("libreoffice", `LibreOffice made no PDF. Is its Writer installed? ${said}`.trim());
}

/** With a profile of its own, so that neither the user's settings nor an open LibreOffice get in the way. */
export async function withLibreOffice<Result>(
  bodyPoints: number,
  work: (toPdf: (docx: Uint8Array) => Promise<Uint8Array>) => Promise<Result>,
): Promise<Result> {
  const program = findLibreOffice();
  const folder = await mkdtemp(join(tmpdir(), "draftwright-pdf-"));
  try {
    await mkdir(join(folder, "profile/user"), { recursive: true });
    await writeFile(join(folder, "profile/user/registrymodifications.xcu"), profileSettings(bodyPoints));
    return await work((docx) => convert(program, folder, docx));
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
