import type { ByteRange, ImageOutputStream, WriteContext } from "@scanline/core";
import { type Header, type Layout, serializeHeader, serializeOffset } from "@scanline/exif";
import { revokeLayoutNote } from "../pyramid/layout-note.js";
import type { FileContext } from "../structure/ifd-chain.js";

/** An IFD in the chain. */
export interface Link {
  readonly position: number;
  /** Where its pointer to the next IFD lies. */
  readonly nextPointer: number;
}

/** A call that writes a file, and may read it back. */
export type EditContext = WriteContext & FileContext;

/** New files leave room for a BigTIFF's header, in case they come to need one. */
export const HEADER_ROOM = 16;

export const readingBack = <Context extends WriteContext>(context: Context): Context & EditContext => ({
  ...context,
  input: context.output,
});

/** The first position after the file where an IFD or a value may start. */
export async function endOf(output: ImageOutputStream): Promise<number> {
  const length = Math.max(HEADER_ROOM, await output.length());
  return length + (length % 2);
}

export async function append(output: ImageOutputStream, bytes: Uint8Array): Promise<ByteRange> {
  const position = Math.max(HEADER_ROOM, await output.length());
  await output.writeAt(position, bytes);
  return { position, length: bytes.length };
}

/**
 * The chain of a file's images. A change is first appended to the file, and then linked in by one small write. So the
 * file is valid whether or not that write happens.
 */
export class TiffFile {
  layout: Layout;
  links: Link[];
  readonly isEdited: boolean;

  /** @param isEdited - Whether the file existed before. Its writes are then synced, so that a power cut cannot reorder them. */
  constructor(layout: Layout, links: Link[], isEdited: boolean) {
    this.layout = layout;
    this.links = links;
    this.isEdited = isEdited;
  }

  /** The position of an image's IFD, or 0 after the last. */
  positionOf(index: number): number {
    return this.links[index]?.position ?? 0;
  }

  /** Replaces `count` images from `index` with new IFDs, if any. Those must be chained, and end at the image after. */
  async splice(output: ImageOutputStream, index: number, count: number, ...links: Link[]): Promise<void> {
    const position = links[0]?.position ?? this.positionOf(index + count);
    const previous = this.links[index - 1];
    if (previous) await this.#switch(output, previous.nextPointer, serializeOffset(position, this.layout));
    else await this.#switchHeader(output, { ...this.layout, firstIfd: position });
    this.links.splice(index, count, ...links);
  }

  /** Replaces the whole chain with one in another layout. */
  async replaceChain(output: ImageOutputStream, layout: Layout, links: Link[]): Promise<void> {
    await this.#switchHeader(output, { ...layout, firstIfd: links[0]?.position ?? 0 });
    this.layout = layout;
    this.links = links;
  }

  #switchHeader(output: ImageOutputStream, header: Header): Promise<void> {
    return this.#switch(output, 0, serializeHeader(header));
  }

  async #switch(output: ImageOutputStream, position: number, bytes: Uint8Array): Promise<void> {
    if (this.isEdited) {
      await revokeLayoutNote(output);
      await output.sync();
    }
    await output.writeAt(position, bytes);
  }
}
