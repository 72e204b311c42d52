// One library doing one task, in a process of its own: `contestant.js LIBRARY TASK`. It loads no other contender, so
// none can change its heap or the state of its allocator. race.ts starts it and sends it requests.
import { readFileSync, writeFileSync } from "node:fs";
import type { pure } from "./contestants/pure.js";
import type { Input, Output, TaskName, Tasks } from "./contestants/task.js";

export type Library = "scanline" | "sharp" | "@napi-rs/image" | "jSquash" | "libheif-js" | keyof typeof pure;

/** An {@link Input} on the disk: its file is `stem.file`, and its pixels are `stem.rgb` and `stem.rgba`. */
export interface StoredInput {
  readonly stem: string;
  readonly width: number;
  readonly height: number;
}

/** Asks for one run. */
export interface Request {
  readonly input: StoredInput;
  /** Where to put the output, once the clock has stopped. */
  readonly saveAs?: string;
}

export interface Reply {
  /** Milliseconds. */
  readonly wall: number;
  /** Milliseconds on all threads since the last run ended, so that collecting garbage in between counts. */
  readonly cpu: number;
  /** Page faults, over the same period. */
  readonly faults: number;
  /** The size of the output, if it is pixels. */
  readonly size?: { readonly width: number; readonly height: number };
}

async function tasksOf(library: Library): Promise<Tasks> {
  if (library === "scanline") return (await import("./contestants/scanline.js")).scanline;
  if (library === "sharp") return (await import("./contestants/sharp.js")).sharp;
  if (library === "@napi-rs/image") return (await import("./contestants/napi.js")).napi;
  if (library === "jSquash") return (await import("./contestants/webassembly.js")).jSquash;
  if (library === "libheif-js") return (await import("./contestants/webassembly.js")).libheif;
  return (await import("./contestants/pure.js")).pure[library];
}

/** Files stay loaded, since freeing a large block changes how glibc serves the next ones. */
const files = new Map<string, Buffer>();

function load(path: string): Buffer {
  if (!files.has(path)) files.set(path, readFileSync(path));
  return files.get(path)!;
}

const inputOf = ({ stem, width, height }: StoredInput): Input => ({
  width,
  height,
  get file() {
    return load(`${stem}.file`);
  },
  get pixels() {
    return { width, height, data: load(`${stem}.rgb`) };
  },
  get rgba() {
    return { width, height, data: load(`${stem}.rgba`) };
  },
});

function save(output: Output, path: string): Reply["size"] {
  const isPixels = "width" in output;
  writeFileSync(path, isPixels ? output.data : output instanceof Uint8Array ? output : new Uint8Array(output));
  return isPixels ? { width: output.width, height: output.height } : undefined;
}

const [library, taskName] = process.argv.slice(2) as [Library, TaskName];
const task = (await tasksOf(library))[taskName];
if (!task) throw new Error(`${library} cannot ${taskName}`);
let last = process.resourceUsage();

process.on("message", async ({ input: stored, saveAs }: Request) => {
  const input = inputOf(stored);
  const start = performance.now();
  const output = await task(input);
  const wall = performance.now() - start;
  const now = process.resourceUsage();
  const cpu = (now.userCPUTime + now.systemCPUTime - last.userCPUTime - last.systemCPUTime) / 1000;
  const faults = now.minorPageFault - last.minorPageFault;
  const size = saveAs ? save(output, saveAs) : undefined;
  last = saveAs ? process.resourceUsage() : now;
  process.send!({ wall, cpu, faults, size } satisfies Reply);
});
process.on("disconnect", () => process.exit());
process.send!("ready");
