// `node:fs` as Windows and macOS behave. A test file installs it with:
//   vi.mock("node:fs", async (original) => (await import("./desktop-disk.ts")).desktopDisk(await original()));
// Git is a program of its own, and still sees the real disk.
import { basename, dirname, join } from "node:path";

export const systemError = (code: string, syscall: string) => Object.assign(new Error(code), { code, syscall });

/** `before` is told of each call that changes the disk, and may throw in its place. */
export const disk = { before: (_call: string, _paths: string[]) => {} };

const READERS = ["existsSync", "statSync", "readFileSync", "readdirSync", "realpathSync"];
const WRITERS = ["writeFileSync", "openSync", "mkdirSync", "rmSync", "rmdirSync", "renameSync", "copyFileSync"];
const folded = (name: string) => name.normalize("NFD").toUpperCase();

export function desktopDisk(fs) {
  /** Names keep the spelling that they were made with, and are found by any other. */
  function stored(path) {
    if (typeof path !== "string" || fs.existsSync(path) || dirname(path) === path) return path;
    const folder = stored(dirname(path));
    const names = fs.existsSync(folder) && fs.statSync(folder).isDirectory() ? fs.readdirSync(folder) : [];
    return join(folder, names.find((name) => folded(name) === folded(basename(path))) ?? basename(path));
  }
  const wrapped =
    (call, real) =>
    (...args) => {
      const count = call === "renameSync" || call === "copyFileSync" ? 2 : 1;
      const paths = args.slice(0, count).map(stored);
      if (WRITERS.includes(call)) disk.before(call, paths.map(String));
      return real(...paths, ...args.slice(count));
    };
  const calls = Object.fromEntries([...READERS, ...WRITERS].map((call) => [call, wrapped(call, fs[call])]));
  calls.realpathSync.native = wrapped("realpathSync", fs.realpathSync.native);
  return { ...fs, ...calls };
}
