import { execFileSync } from "node:child_process";

export function git(root: string, ...args: string[]) {
  const settings = ["user.name=Editor", "user.email=editor@example.org", "commit.gpgsign=false", "core.autocrlf=false"];
  return execFileSync("git", [...settings.flatMap((one) => ["-c", one]), ...args], {
    cwd: root,
    encoding: "utf8",
    stdio: "pipe",
  });
}

export function commit(root: string) {
  git(root, "add", "-A");
  git(root, "commit", "-q", "--allow-empty", "-m", "Edit");
}
