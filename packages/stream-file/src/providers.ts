import type { Stats } from "node:fs";
import { type FileHandle, stat } from "node:fs/promises";
import type { ImageInputStream, ImageOutputStream, StreamFactory } from "@scanline/core";
import type { ByteDestination, ByteSource } from "@scanline/stream-cache";
import { FileCacheImageInputStream, FileCacheImageOutputStream } from "./file-cache-streams.js";
import { checkRegular, fileError, unlessMissing } from "./file-errors.js";
import { FileImageInputStream } from "./file-input-stream.js";
import { FileImageOutputStream } from "./file-output-stream.js";
import { type FileTarget, nameFile } from "./file-target.js";

// The standard streams are used through `process`. They cannot be reopened when they are sockets, as they are under a
// Node parent, and a file that the shell has redirected them to must not be replaced.
const STDIN = /^\/(dev\/stdin|(dev|proc\/self)\/fd\/0)$/;
const STDOUT = /^\/(dev\/stdout|(dev|proc\/self)\/fd\/1)$/;
const STDERR = /^\/(dev\/stderr|(dev|proc\/self)\/fd\/2)$/;

const matches = (file: string | FileHandle, pattern: RegExp) => typeof file === "string" && pattern.test(file);
const statOf = (file: string | FileHandle): Promise<Stats> => (typeof file === "string" ? stat(file) : file.stat());

/** Loaded on demand, since it brings in node:net. */
const sequentialFiles = () => import("./sequential-files.js");

/** Makes a stream open its file now, so that a failure shows at once. */
async function opened<Stream extends ImageInputStream>(stream: Stream): Promise<Stream> {
  await stream.length();
  return stream;
}

export const openFileInput: StreamFactory<ImageInputStream> = async (target, options) => {
  const { file, name } = nameFile(target);
  try {
    const stats = await statOf(file);
    if (stats.isFile() || stats.isDirectory()) return await opened(new FileImageInputStream(target as FileTarget));
    if (matches(file, STDIN)) return new FileCacheImageInputStream(process.stdin, options);
    return await (await sequentialFiles()).openSequentialInput(file, stats, options);
  } catch (error) {
    throw fileError(`read ${name}`, error);
  }
};

export const openFileOutput: StreamFactory<ImageOutputStream> = async (target, options) => {
  const { file, name } = nameFile(target);
  if (matches(file, STDOUT)) return new FileCacheImageOutputStream(process.stdout, options);
  if (matches(file, STDERR)) return new FileCacheImageOutputStream(process.stderr, options);
  try {
    const stats = await statOf(file).catch(unlessMissing);
    if (stats?.isDirectory()) checkRegular(stats);
    // A handle has no name to rename to, and may be open for writing only.
    const isSequential = stats && (!stats.isFile() || (options.replace && typeof file !== "string"));
    if (isSequential) return await (await sequentialFiles()).openSequentialOutput(file, stats, options);
    return await opened(new FileImageOutputStream(target as FileTarget, options));
  } catch (error) {
    throw fileError(`write ${name}`, error);
  }
};

export const openCachedInput: StreamFactory<ImageInputStream> = (source, options) =>
  new FileCacheImageInputStream(source as ByteSource, options);

export const openCachedOutput: StreamFactory<ImageOutputStream> = (destination, options) =>
  new FileCacheImageOutputStream(destination as ByteDestination, options);
