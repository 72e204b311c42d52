/**
 * Scanline's core: the registry, streams, images and metadata, and the pipeline behind every reader and writer.
 * @packageDocumentation
 */

export type { ColorConversion, ColorEngine, ColorPlan } from "./color/engine.js";
export { IIOError, type IIOErrorCode, type IIOErrorDetails } from "./errors.js";
export type * from "./events.js";
export type { Dimension, Point, Rectangle } from "./geometry.js";
export {
  BufferedImage,
  type BufferedImageInit,
  type ImageDataLike,
  type ImageMessage,
  type PixelData,
} from "./image/buffered-image.js";
export type { PixelCopier } from "./image/copy-pixels.js";
export { type AlphaKind, type ColorSpace, type ImageTypeInit, ImageTypeSpecifier } from "./image/image-type.js";
export { Raster, type RasterInit } from "./image/raster.js";
export type { IIOImage, RenderedImage } from "./image/rendered-image.js";
export type { SampleArray, SampleFormat } from "./image/samples.js";
export {
  type CreateImageIOOptions,
  createImageIO,
  type EventAdapters,
  type ImageDestination,
  ImageIO,
  type ImageIOInstance,
  type ImageSource,
  type Plugins,
} from "./image-io.js";
export { DEFAULT_LIMITS, type Limits } from "./limits.js";
export type { ImageChange } from "./metadata/derive.js";
export { IIOMetadata, type MetadataFormat } from "./metadata/metadata.js";
export type {
  Chromaticities,
  CICP,
  FramePlacement,
  ImageRole,
  IPTCFields,
  StandardMetadata,
  TextEntry,
} from "./metadata/standard.js";
export type { MetadataNode } from "./metadata/tree.js";
export type { ImageIOReadOptions } from "./one-shot.js";
export type { OptionDeclaration, OptionDeclarations } from "./param/declared-options.js";
export { type IIOOptions, IIOParam, type IIOParamController, type Subsampling } from "./param/iio-param.js";
export { ImageReadParam, type ReadOptions } from "./param/read-param.js";
export {
  ImageWriteParam,
  type OriginalFile,
  type Tiling,
  type WriteCapabilities,
  type WriteOptions,
} from "./param/write-param.js";
export type { CodecContext, WarningValues } from "./pipeline/context.js";
export type { ResourceBundles } from "./pipeline/localization.js";
export type { OperationDefaults } from "./pipeline/operation.js";
export type { Regions } from "./pipeline/regions.js";
export type { DecodedIIOImage } from "./read/eager-reads.js";
export { ImageReader } from "./read/image-reader.js";
export { ReaderUtil, type UpdatedPixels } from "./read/reader-util.js";
export type {
  DecodeJob,
  Expense,
  Periods,
  PixelBlock,
  ReadContext,
  StoredImage,
  VariantRequest,
} from "./read/stored-image.js";
export type { PluginPackage, ProviderCategory, ProviderEntry, ProviderInfo } from "./registry/manifest.js";
export { definePlugin, type Plugin, type PluginProblem } from "./registry/plugin.js";
export {
  ColorSpi,
  EventAdapterSpi,
  ExtensionSpi,
  type IIOServiceProvider,
  ImageInputStreamSpi,
  ImageOutputStreamSpi,
  type ImageReaderClass,
  ImageReaderSpi,
  type ImageTranscoder,
  ImageTranscoderSpi,
  ImageWriterSpi,
  type ProviderOrigin,
  type ProvidersByCategory,
  type StreamFactory,
  type StreamOptions,
} from "./registry/providers.js";
export { type DiscoveryOptions, IIORegistry } from "./registry/registry.js";
export { ByteArrayImageInputStream, ByteArrayImageOutputStream } from "./stream/byte-array-streams.js";
export type { ByteOrder } from "./stream/bytes.js";
export { type ImageInputStream, ImageInputStreamImpl } from "./stream/input-stream.js";
export { type ImageOutputStream, ImageOutputStreamImpl } from "./stream/output-stream.js";
export type { ByteRange } from "./stream/seekable-stream.js";
export type { EncodeJob, FileEditor, PixelEditor, SequenceEncoder, WriteContext } from "./write/encode-job.js";
export { ImageWriter, type WritableImage } from "./write/image-writer.js";
