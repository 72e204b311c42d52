import {
  type EncodeJob,
  ImageTypeSpecifier,
  ImageWriter,
  type MetadataFormat,
  type WriteCapabilities,
} from "@scanline/core";
import { encodeHeader } from "./encode-header.js";
import { RleEncoder } from "./encode-rle.js";
import { encodeUncompressed } from "./encode-uncompressed.js";
import { strideOf } from "./format.js";
import { chooseLayout } from "./layout.js";
import { BMP_METADATA, type BMPMetadata } from "./metadata.js";
import { settingsOf, WRITE_OPTIONS } from "./options.js";

/** Writes Windows bitmaps of 1 to 32 bits, uncompressed or run-length encoded. */
export class BMPImageWriter extends ImageWriter {
  protected override readonly capabilities: WriteCapabilities = {
    compressionTypes: ["none", "rle"],
    hasQuality: false,
    canWritePalette: true,
    alpha: true,
    metadata: ["resolution", "iccProfile"],
    profileColorSpaces: ["rgb", "palette"],
    options: WRITE_OPTIONS,
  };
  protected override readonly metadataFormat: MetadataFormat<BMPMetadata> = BMP_METADATA;

  protected async encode(source: EncodeJob): Promise<void> {
    const settings = settingsOf(source.param);
    const layout = chooseLayout(source.type, settings);
    const job = source.as(layout.type);
    const { width, height, output } = job;
    job.checkLimit("maxImageBytes", width * layout.type.bytesPerPixel, "a row");
    // Grays are stored as a palette of RGB colours, which a gray profile does not describe.
    const described = layout.type.colorSpace === "gray" ? job.as(ImageTypeSpecifier.RGB8) : job;
    const metadata = described.metadata?.as(BMP_METADATA).native ?? {};
    const rle = settings.isRle ? new RleEncoder(job, layout.bitsPerPixel) : null;
    const sizeImage = (await rle?.measure()) ?? height * strideOf(width, layout.bitsPerPixel);
    await output.write(encodeHeader({ width, height, layout, settings, metadata, sizeImage }));
    await output.flush();
    await (rle ? rle.write(sizeImage) : encodeUncompressed(job, layout, settings.topDown));
    if (metadata.iccProfile) await output.write(metadata.iccProfile);
  }
}
