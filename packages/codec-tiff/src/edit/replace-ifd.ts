import { type Directory, type Layout, serializeIfd } from "@scanline/exif";
import { readPage } from "../structure/ifd-chain.js";
import { type EditContext, endOf, type TiffFile } from "../write/tiff-file.js";
import { makeRoom } from "./change-layout.js";

/** A new IFD for an image. */
export interface IfdChange {
  fieldsFor(layout: Layout, position: number): Directory;
  /** Picks the old entries that stay. They are copied unread, so that whatever they point to stays valid. */
  keeps(tag: number): boolean;
}

/** Appends a changed copy of an image's IFD, and links it in the old one's place. */
export async function replaceIfd(
  context: EditContext,
  file: TiffFile,
  index: number,
  { fieldsFor, keeps }: IfdChange,
): Promise<void> {
  const { output } = context;
  async function serialize() {
    const { layout } = file;
    const { ifd } = await readPage(context, layout, file.positionOf(index));
    const position = await endOf(output);
    const kept = [...ifd.entries.values()].filter(({ tag }) => keeps(tag));
    return {
      layout,
      position,
      ...serializeIfd(fieldsFor(layout, position), layout, { position, next: file.positionOf(index + 1), kept }),
    };
  }
  const draft = await serialize();
  await makeRoom(context, file, draft.bytes.length);
  const { position, bytes, nextPointer } = draft.layout === file.layout ? draft : await serialize();
  await output.writeAt(position, bytes);
  await file.splice(output, index, 1, { position, nextPointer });
}
