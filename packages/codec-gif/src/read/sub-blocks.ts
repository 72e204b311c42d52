import { IIOError, type ImageInputStream } from "@scanline/core";
import { ByteCursor } from "@scanline/core/support";

const MAX_BLOCK_BYTES = 64 * 1024;

export const cursorAt = (input: ImageInputStream, position: number): ByteCursor =>
  new ByteCursor(input, position, { maxBlockBytes: MAX_BLOCK_BYTES });

/** How far a chain of data sub-blocks has been followed. */
export interface SubBlocks {
  /** The next size byte, or once `hasEnded` the byte after the terminator. */
  position: number;
  hasEnded: boolean;
}

/** Moves the cursor to the end of a chain, or until it passes `limit`. */
export async function skipSubBlocks(
  cursor: ByteCursor,
  chain: SubBlocks,
  what: string,
  limit = Number.POSITIVE_INFINITY,
): Promise<void> {
  while (!chain.hasEnded && chain.position <= limit) {
    const offset = chain.position;
    cursor.position = offset;
    const bytes = await cursor.peek(1);
    if (bytes.length === 0) throw new IIOError("EOF", `the file ends inside ${what}`, { offset });
    let at = 0;
    while (at < bytes.length && bytes[at] !== 0) at += bytes[at]! + 1;
    advance(chain, offset + at + (at < bytes.length ? 1 : 0), at < bytes.length);
  }
  cursor.position = chain.position;
}

/** A decode and the search for the next frame may follow the same chain. The slower one must not move it back. */
export function advance(chain: SubBlocks, position: number, hasEnded: boolean): void {
  if (position > chain.position) Object.assign(chain, { position, hasEnded });
}

export const uint16At = (bytes: Uint8Array, at: number): number => bytes[at]! | (bytes[at + 1]! << 8);
