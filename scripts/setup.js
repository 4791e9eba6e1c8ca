// Installs what is missing and compiles the tool, so that `npm start` and `npm test` work on a fresh clone.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));
const { dependencies, devDependencies } = readJson("package.json");

const isInstalled = ([name, version]) => {
  const path = `node_modules/${name}/package.json`;
  return existsSync(path) && readJson(path).version === version;
};

// `npm ci` compiles too, through `prepare`.
const complete = Object.entries({ ...dependencies, ...devDependencies }).every(isInstalled);
execSync(complete ? "npm run --silent prepare" : "npm ci --include=dev --no-audit --no-fund", { stdio: "inherit" });
