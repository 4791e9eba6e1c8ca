// Runs one draftwright command on every project in spec/.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";

const projects = readdirSync("spec").filter((name) => existsSync(`spec/${name}/draft.config.ts`));
for (const name of projects.sort()) {
  const args = ["dist/cli/main.js", "-C", `spec/${name}`, ...process.argv.slice(2)];
  if (spawnSync(process.execPath, args, { stdio: "inherit" }).status !== 0) process.exitCode = 1;
}
