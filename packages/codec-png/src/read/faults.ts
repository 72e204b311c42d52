import { type CodecContext, IIOError } from "@scanline/core";
import { corrupt } from "@scanline/core/support";

export const wrongCrc = (type: string, offset: number): IIOError =>
  corrupt(`the ${type} chunk has a wrong CRC`, offset);

export const endsEarly = (where: string, offset: number): IIOError =>
  new IIOError("EOF", `the file ends ${where}`, { offset });

const NOT_A_CHUNK = "a chunk has an invalid length or type";

export const notAChunk = (offset: number): IIOError => corrupt(NOT_A_CHUNK, offset);

/** Whether an error only says that nothing more can be read, and casts no doubt on what came before. */
export const isEndOfChunks = (error: unknown): error is IIOError =>
  error instanceof IIOError && (error.code === "EOF" || error.reason === NOT_A_CHUNK);

export const warnOfLateMetadata = ({ warn }: Pick<CodecContext, "warn">): void =>
  warn("late-metadata", "chunks that follow the pixels came too late for the image's metadata");
