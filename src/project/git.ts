import { spawnSync } from "node:child_process";
import { refuse } from "../document/findings.ts";
import { didYouMean } from "../support/suggest.ts";

/** The output of a git command in the folder, or undefined if it fails. */
export function git(root: string, args: readonly string[], input?: string): Buffer | undefined {
  const { status, stdout, stderr, error } = spawnSync("git", args, { cwd: root, input, maxBuffer: 2 ** 31 });
  if (error) refuse("git", `This needs git, which could not be run: ${error.message}.`);
  // Git distrusts a repository that another user owns, as on a shared drive. Its advice names the setting in any language.
  if (status !== 0 && stderr.includes("safe.directory"))
    refuse("git", `Git refuses to read this repository:\n${stderr.toString().trim()}`);
  return status === 0 ? stdout : undefined;
}

export const gitLine = (root: string, args: readonly string[]): string | undefined =>
  git(root, args)?.toString().trimEnd();

/** The commit that a ref names; undefined if there is none, or no repository. */
export function resolveRef(root: string, ref: string): string | undefined {
  return gitLine(root, ["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`]);
}

export function refNames(root: string): string[] {
  return gitLine(root, ["for-each-ref", "--format=%(refname:short)"])?.split("\n").filter(Boolean) ?? [];
}

export function refuseRef(root: string, ref: string): never {
  const shallow = gitLine(root, ["rev-parse", "--is-shallow-repository"]);
  if (shallow === undefined) refuse("git", `The project is in no git repository, so "${ref}" cannot be read.`);
  const hint = shallow === "true" ? ' This clone is shallow: "git fetch --unshallow --tags" brings its history.' : "";
  return refuse("git", `Git knows no commit "${ref}".${didYouMean(ref, refNames(root))}${hint}`);
}
