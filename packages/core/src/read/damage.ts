import { IIOError, type IIOErrorCode } from "../errors.js";
import { contextFor, type ReadCall } from "./read-session.js";

const DAMAGE: readonly IIOErrorCode[] = ["CORRUPT", "EOF"];

/** What a read can do without: the warning that says so, and the errors that it stands in for. */
const LOSSES = {
  pixels: ["partial-image", "part of the image is missing", DAMAGE],
  metadata: ["broken-metadata", "the metadata could not be read", DAMAGE],
  thumbnail: [
    "broken-thumbnail",
    "a thumbnail could not be read",
    [...DAMAGE, "UNSUPPORTED", "UNKNOWN_FORMAT", "LIMIT_EXCEEDED"],
  ],
} satisfies Record<string, [code: string, message: string, causes: readonly IIOErrorCode[]]>;

/** Gives null and a warning when the file, not the caller or the machine, makes `read` fail. */
export async function despiteDamage<T>(
  call: ReadCall,
  part: keyof typeof LOSSES,
  read: () => Promise<T>,
): Promise<T | null> {
  try {
    return await read();
  } catch (error) {
    const [code, message, causes] = LOSSES[part];
    if (!(error instanceof IIOError && causes.includes(error.code)) || call.operation.isCancelled) throw error;
    contextFor(call).warn(code, `${message}: ${error.reason}`);
    return null;
  }
}
