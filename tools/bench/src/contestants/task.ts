import type { Pixels } from "../pixels.js";

/** What a task starts from. Reads and conversions use `file`, and writes use the pixels. */
export interface Input {
  readonly width: number;
  readonly height: number;
  readonly file: Buffer;
  readonly pixels: Pixels;
  readonly rgba: Pixels;
}

/** Pixels from a read, and otherwise a file. */
export type Output = Pixels | Uint8Array | ArrayBuffer;

export type Task = (input: Input) => Output | Promise<Output>;

export const READ_TASKS = ["png", "jpeg", "tiff", "gif", "bmp", "webp", "avif", "heic", "ico"] as const;

export type TaskName =
  | `read ${(typeof READ_TASKS)[number]}`
  | `write ${"png" | "jpeg" | "progressive jpeg" | "lzw" | "deflate tiles" | "gif" | "bmp" | "webp" | "avif" | "ico"}`
  | `convert to ${"thumbnail" | "srgb" | "jpeg" | "webp"}`
  | "convert many"
  | "read many";

/** One library's way to do each task that it can. */
export type Tasks = Partial<Record<TaskName, Task>>;

export const readingAll = (read: Task): Tasks => Object.fromEntries(READ_TASKS.map((name) => [`read ${name}`, read]));

export const WRITE_QUALITY = 85;
export const AVIF = { quality: 60, effort: 1, chromaSubsampling: "4:2:0" } as const;
export const TILING = { tileWidth: 256, tileHeight: 256 };
/** sharp's default for JPEG and WebP. */
export const CONVERT_QUALITY = 80;
export const THUMBNAIL_WIDTH = 400;
export const SRGB_WIDTH = 1600;

const CONVERSIONS_AT_ONCE = 8;
const READS_IN_A_ROW = 500;

export const manyAtOnce =
  (task: Task): Task =>
  async (input) =>
    (await Promise.all(Array.from({ length: CONVERSIONS_AT_ONCE }, () => task(input)))).at(-1)!;

export const manyInARow =
  (task: Task): Task =>
  async (input) => {
    for (let i = 1; i < READS_IN_A_ROW; i++) await task(input);
    return task(input);
  };
