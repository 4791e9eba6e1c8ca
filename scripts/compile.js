import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { build } from "esbuild";

const out = process.argv[2] ?? "dist";
const cli = join(out, "cli");

/** A bundled file still finds what lies beside its unbundled self. */
const keepLocations = {
  name: "keep-locations",
  setup(bundler) {
    bundler.onLoad({ filter: /\.js$/ }, ({ path }) => {
      const own = JSON.stringify(relative(cli, path).replaceAll("\\", "/"));
      return {
        contents: readFileSync(path, "utf8").replaceAll("import.meta.url", `new URL(${own}, import.meta.url).href`),
      };
    });
  },
};

rmSync(out, { recursive: true, force: true });
execSync(`tsc --project tsconfig.build.json --outDir "${out}"`, { stdio: "inherit" });
cpSync("src", out, { recursive: true, filter: (path) => !path.endsWith(".ts") });

// It tells a cache that another build of the tool wrote.
const code = readdirSync(out, { recursive: true })
  .filter((name) => name.endsWith(".js"))
  .sort();
const contents = ["package.json", ...code.map((name) => join(out, name))].map((path) => readFileSync(path));
writeFileSync(join(out, "build-id"), createHash("sha1").update(Buffer.concat(contents)).digest("hex"));

// Loading hundreds of small files is a fifth of a rebuild, so the command line is bundled into a few.
await build({
  entryPoints: [join(cli, "main.js")],
  outdir: cli,
  allowOverwrite: true,
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  packages: "external",
  tsconfigRaw: "{}",
  plugins: [keepLocations],
  logLevel: "warning",
});
chmodSync(join(cli, "main.js"), 0o755);
