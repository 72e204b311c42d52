import {
  type EncodeJob,
  type FileEditor,
  type IIOMetadata,
  ImageWriter,
  type MetadataFormat,
  type SequenceEncoder,
  type WriteCapabilities,
  type WriteContext,
} from "@scanline/core";
import { openEditor } from "./edit/file-editor.js";
import { TIFF_METADATA } from "./metadata/format.js";
import { layoutOf, TIFF_STREAM_METADATA } from "./metadata/stream.js";
import { COMPRESSIONS } from "./write/page-plan.js";
import { insertPage } from "./write/page-writer.js";
import { TiffFile } from "./write/tiff-file.js";

/** Unless stream metadata says otherwise, a file has the byte order that its first image's opaque fields are in. */
function newFile(streamMetadata: IIOMetadata | null, first: IIOMetadata | null): TiffFile {
  const littleEndian = first?.as(TIFF_METADATA).native.byteOrder !== "BIG_ENDIAN";
  return new TiffFile(layoutOf(streamMetadata, { littleEndian, bigTiff: false }), [], false);
}

/** Writes classic TIFF and BigTIFF, and edits existing files in place. */
export class TIFFImageWriter extends ImageWriter {
  protected override readonly capabilities: WriteCapabilities = {
    compressionTypes: Object.keys(COMPRESSIONS),
    canWriteTiles: true,
  };
  protected override readonly metadataFormat: MetadataFormat<unknown> = TIFF_METADATA;
  protected override readonly streamMetadataFormat: MetadataFormat<unknown> = TIFF_STREAM_METADATA;

  /** True. One band is gray, two gray and alpha, three RGB, four RGBA, and more are plain data. */
  override canWriteRasters(): boolean {
    return true;
  }

  protected encode(job: EncodeJob): Promise<void> {
    return insertPage(newFile(job.streamMetadata, job.metadata), 0, job);
  }

  protected override async startSequence(
    _context: WriteContext,
    streamMetadata: IIOMetadata | null,
  ): Promise<SequenceEncoder> {
    let file = newFile(streamMetadata, null);
    return {
      encode(job) {
        if (file.links.length === 0) file = newFile(streamMetadata, job.metadata);
        return insertPage(file, file.links.length, job);
      },
      async end({ output }) {
        if (file.links.length === 0) await file.replaceChain(output, file.layout, []);
      },
    };
  }

  protected override openEditor(context: WriteContext): Promise<FileEditor> {
    return openEditor(context);
  }
}
