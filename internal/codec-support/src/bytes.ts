import { concatBytes } from "@scanline/core/support";

/** Like `concatBytes`, but a single part is not copied. */
export const joinBytes = (parts: readonly Uint8Array[]): Uint8Array =>
  parts.length === 1 ? parts[0]! : concatBytes(parts);
