import { IIOError, type IIOErrorCode } from "../errors.js";
import { contextFor, type ReadCall } from "./read-session.js";

const DAMAGE: readonly IIOErrorCode[] = ["CORRUPT", "EOF"];

/** The parts whose loss a read can survive. Each has a warning's code and message, and the error codes that it replaces. */
const LOSSES = {
  pixels: ["partial-image", "part of the image is missing", DAMAGE],
  metadata: ["broken-metadata", "the metadata could not be read", DAMAGE],
  thumbnail: [
    "broken-thumbnail",
    "a thumbnail could not be read",
    [...DAMAGE, "UNSUPPORTED", "UNKNOWN_FORMAT", "LIMIT_EXCEEDED"],
  ],
} satisfies Record<string, [code: string, message: string, causes: readonly IIOErrorCode[]]>;

/** Runs `read`. If it fails because the file is damaged, warns and returns null. Other failures are thrown. */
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
