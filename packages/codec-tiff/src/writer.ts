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
import { compressionCapabilities } from "./compression/compressions.js";
import { openEditor } from "./edit/file-editor.js";
import { TIFF_METADATA } from "./metadata/format.js";
import { correctPageFields } from "./metadata/page-fields.js";
import { TIFF_STREAM_METADATA } from "./metadata/stream.js";
import { TIFF_OPTIONS } from "./options.js";
import { planPage } from "./write/page-plan.js";
import { insertPage } from "./write/page-writer.js";
import { newFile, TiffSequence } from "./write/sequence.js";

/** Writes classic TIFF and BigTIFF, and edits existing files in place. */
export class TIFFImageWriter extends ImageWriter {
  protected override readonly capabilities: WriteCapabilities = {
    // Without a provider there is no format name under which to find extensions.
    ...compressionCapabilities(this.originatingProvider ? this.getExtensions() : []),
    bilevelCompressionTypes: ["g3", "g4"],
    opaqueCompressionTypes: ["jpeg", "g3", "g4"],
    hasQuality: true,
    canWriteTiles: true,
    canWritePyramid: true,
    canWritePalette: true,
    canWriteMeasurements: true,
    sequence: "pages",
    alpha: true,
    metadata: [
      "resolution",
      "orientation",
      "iccProfile",
      "lab",
      "whitePoint",
      "exif",
      "xmp",
      "text",
      "iptc",
      "noData",
      "isOverview",
      "role",
      "parentIndex",
    ],
    options: TIFF_OPTIONS,
  };
  protected override readonly metadataFormat: MetadataFormat<unknown> = TIFF_METADATA;
  protected override readonly streamMetadataFormat: MetadataFormat<unknown> = TIFF_STREAM_METADATA;

  /** True. One band is gray, two gray and alpha, three RGB, four RGBA, and more are plain data. */
  override canWriteRasters(): boolean {
    return true;
  }

  protected encode(given: EncodeJob): Promise<void> {
    const { job, layers } = planPage(given);
    const [image, ...masks] = layers;
    // A pyramid corrects the fields itself, once it knows its overviews.
    const fields = job.param.pyramid
      ? image.fields
      : correctPageFields(
          layers.map((layer) => layer.fields),
          job.warn,
        )[0]!;
    return insertPage(newFile(job.streamMetadata, job.metadata), 0, { job, layers: [{ ...image, fields }, ...masks] });
  }

  protected override async startSequence(
    _context: WriteContext,
    streamMetadata: IIOMetadata | null,
  ): Promise<SequenceEncoder> {
    return new TiffSequence(streamMetadata);
  }

  protected override openEditor(context: WriteContext): Promise<FileEditor> {
    return openEditor(context);
  }
}
