import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (file: string): string => fileURLToPath(new URL(`./src/${file}`, import.meta.url));

/** A test file that mocks a module needs its own copy of all that imports it. */
const mocking = readdirSync("test", { recursive: true, encoding: "utf8" })
  .map((path) => `test/${path.replaceAll("\\", "/")}`)
  .filter((path) => path.endsWith(".test.ts") && readFileSync(path, "utf8").includes("vi.mock("));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^draftwright$/, replacement: source("index.ts") },
      { find: /^draftwright\/tools$/, replacement: source("tools.ts") },
    ],
  },
  test: {
    setupFiles: ["test/support/setup.ts"],
    maxWorkers: "100%",
    projects: [
      // Loading src/ anew for each file would take longer than the tests do.
      { extends: true, test: { name: "shared", include: ["test/**/*.test.ts"], exclude: mocking, isolate: false } },
      { extends: true, test: { name: "isolated", include: mocking } },
    ],
    experimental: { fsModuleCache: true },
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
