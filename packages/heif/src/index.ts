/**
 * The HEIF container (ISO/IEC 23008-12) that AVIF and HEIC share. A codec supplies only the video coding.
 * @packageDocumentation
 */

export { BitReader } from "./bit-reader.js";
export type {
  Bitstream,
  Coding,
  LayerSelection,
  Nclx,
  Picture,
  PictureDecoder,
  Plane,
  SampleLayout,
} from "./coding.js";
export { HEIF_METADATA, type HeifMetadata } from "./metadata.js";
export { HeifImageReader } from "./reader.js";
export { extractPicture } from "./write/extract.js";
export { type CodedImage, type CodedPicture, serializeImage } from "./write/image.js";
