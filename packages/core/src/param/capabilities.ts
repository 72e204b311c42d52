import type { ColorSpace } from "../image/image-type.js";
import type { StandardMetadata } from "../metadata/standard.js";
import type { CodecContext } from "../pipeline/context.js";
import type { OptionDeclarations } from "./declared-options.js";
import type { WriteOptions } from "./write-param.js";

/** What a writer's format can hold, and the settings that the writer understands. A field that is left out means "unknown". */
export interface WriteCapabilities {
  /** In lower case, the default first. */
  readonly compressionTypes?: readonly string[];
  /** Compression types that need another package, mapped to its name. The error for such a type says what to install. */
  readonly missingCompressionTypes?: ReadonlyMap<string, string>;
  /** Those of `compressionTypes` that take only black and white pixels, as a fax's do. */
  readonly bilevelCompressionTypes?: readonly string[];
  /** Those of `compressionTypes` that hold no alpha band, although the format does. */
  readonly opaqueCompressionTypes?: readonly string[];
  /** Whether `compressionQuality` has any effect. */
  readonly hasQuality?: boolean;
  readonly canWriteTiles?: boolean;
  readonly canWriteProgressive?: boolean;
  /** Whether the `pyramid` option works. */
  readonly canWritePyramid?: boolean;
  /** Whether a palette image is stored with its palette. */
  readonly canWritePalette?: boolean;
  /** Whether signed and floating-point samples, extra bands, masks and no-data values are stored as they are. */
  readonly canWriteMeasurements?: boolean;
  /** What a file's several images are: separate pages, frames on one canvas, or one picture in several sizes. */
  readonly sequence?: "pages" | "frames" | "sizes";
  /** Whether pixels can be transparent. `binary` means wholly or not at all. */
  readonly alpha?: boolean | "binary";
  /** The fields of the standard view that the format stores. */
  readonly metadata?: readonly (keyof StandardMetadata)[];
  /** The colour spaces in which viewers honour a stored colour description. Others are converted to sRGB. Default: all. */
  readonly profileColorSpaces?: readonly ColorSpace[];
  /** For a sequence of `sizes`: the side lengths that `convert` writes by default when the picture is larger than all of them. */
  readonly defaultSizes?: readonly number[];
  /** The writer's own options. Core checks their values, and warns of other names. */
  readonly options?: OptionDeclarations;
  /** Whether the writer makes use of the `original` option. */
  readonly usesOriginal?: boolean;
}

export function warnOfIgnoredOptions(
  options: WriteOptions,
  capabilities: WriteCapabilities,
  warn: CodecContext["warn"],
): void {
  const ignored = {
    compressionType: options.compressionType && !capabilities.compressionTypes,
    compressionQuality: options.compressionQuality != null && capabilities.hasQuality === false,
    tiling: options.tiling && !capabilities.canWriteTiles,
    progressive: options.progressive && !capabilities.canWriteProgressive,
    pyramid: options.pyramid && !capabilities.canWritePyramid,
  };
  for (const [name, isIgnored] of Object.entries(ignored)) {
    if (isIgnored) warn("option-ignored", `the format has no ${name} setting, so it was ignored`);
  }
}
