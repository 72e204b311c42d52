import { brand } from "../brand.js";
import { check, checkOneOf } from "../checks.js";
import { IIOError, messageOf } from "../errors.js";
import type { ImageChange } from "./derive.js";
import { checkStandard, mergeFields, type StandardMetadata } from "./standard.js";
import { fromTree, type MetadataNode, toTree } from "./tree.js";

/**
 * A format's own metadata, and its translation to and from the standard view. `Native` is plain data: objects, arrays,
 * typed arrays and primitives. No method changes its arguments.
 */
export interface MetadataFormat<Native> {
  /** The format's name, such as `png`. */
  readonly name: string;
  toStandard(native: Native): StandardMetadata;
  /** Stores exactly the fields in `standard`, as far as the format can. What has no standard field is kept from `base`. */
  fromStandard(standard: StandardMetadata, base?: Native): Native;
  /**
   * Corrects or drops what a change to the pixels made untrue, above all thumbnails and sizes inside Exif and XMP.
   * Core has already corrected the other standard fields. Without this method, it drops Exif and XMP.
   * Core always passes `warn`, for naming what has to be dropped.
   */
  derive?(native: Native, change: ImageChange, warn?: (code: string, message: string) => void): Native;
  /**
   * Plain names of what the standard view cannot carry and a user would miss, such as "the clipping path". Core warns of
   * each when the image is written in another format.
   */
  listNativeOnly?(native: Native): readonly string[];
  /**
   * Removes whatever may tell where the picture was taken and is not in the standard view, such as a vendor's private
   * block. `removePosition` of `@scanline/exif` calls it, after it has cleaned the standard fields.
   */
  withoutPosition?(native: Native): Native;
  /**
   * Only what a writer needs to store the samples with the values that they had in the file, such as TIFF's bit depth,
   * or undefined if it needs nothing. `strip` of `@scanline/convert` spares it.
   */
  storageOnly?(native: Native): Native | undefined;
}

const STANDARD = "standard";

const STANDARD_FORMAT: MetadataFormat<StandardMetadata> = {
  name: STANDARD,
  toStandard: (native) => native,
  fromStandard: (standard) => standard,
};

/** The metadata of an image or a file, in its format's own terms and in the standard view. */
export class IIOMetadata<Native = unknown> {
  static {
    brand(IIOMetadata, "IIOMetadata");
  }

  readonly format: MetadataFormat<Native>;
  #native: Native;
  #standard: StandardMetadata | undefined;

  constructor(format: MetadataFormat<Native>, native: Native) {
    this.format = format;
    this.#native = native;
  }

  /** Metadata that belongs to no format. */
  static of(standard: StandardMetadata = {}): IIOMetadata<StandardMetadata> {
    checkStandard(standard);
    return new IIOMetadata(STANDARD_FORMAT, mergeFields(standard));
  }

  /** The format's own view. Change it by assigning a changed copy. */
  get native(): Native {
    return this.#native;
  }

  set native(native: Native) {
    this.#native = native;
    this.#standard = undefined;
  }

  /** The format-neutral view. Change it with {@link IIOMetadata.mergeStandard}. */
  get standard(): StandardMetadata {
    this.#standard ??= mergeFields(this.format.toStandard(this.#native));
    return this.#standard;
  }

  /**
   * Sets standard fields, and removes those given as undefined. The format keeps only what it can hold. Setting a colour
   * description (`cicp`, `iccProfile`, or `gamma` and `chromaticities`) removes the others.
   */
  mergeStandard(changes: { [Field in keyof StandardMetadata]?: StandardMetadata[Field] | undefined }): this {
    checkStandard(changes);
    this.native = this.format.fromStandard(mergeFields(this.standard, changes), this.#native);
    return this;
  }

  /** A typed copy in the given format, converted through the standard view unless it is in that format already. */
  as<Other>(format: MetadataFormat<Other>): IIOMetadata<Other> {
    const isSame = format.name === this.format.name;
    return new IIOMetadata(format, isSame ? (this.#native as unknown as Other) : format.fromStandard(this.standard));
  }

  /** A copy that can be changed on its own. */
  clone(): IIOMetadata<Native> {
    return new IIOMetadata(this.format, this.#native);
  }

  /** The name of the native view for {@link IIOMetadata.getAsTree}. */
  getNativeMetadataFormatName(): string {
    return this.format.name;
  }

  /** The names of the views: the format's, then `standard`. */
  getMetadataFormatNames(): string[] {
    return [...new Set([this.format.name, STANDARD])];
  }

  /** A copy of a view as a tree, for tools that know no format. */
  getAsTree(formatName: string = this.format.name): MetadataNode {
    return toTree(formatName, this.#view(formatName));
  }

  /** Merges a tree into a view: fields merge one by one, while leaves and lists replace what was there. */
  mergeTree(formatName: string, root: MetadataNode): void {
    this.#setView(formatName, root, this.#view(formatName), this.#native);
  }

  /** Replaces all the metadata with the contents of a tree. */
  setFromTree(formatName: string, root: MetadataNode): void {
    checkOneOf("formatName", formatName, this.getMetadataFormatNames());
    const empty = this.format.fromStandard({});
    this.#setView(formatName, root, formatName === STANDARD ? {} : empty, empty);
  }

  /** Removes all the metadata. */
  reset(): void {
    this.native = this.format.fromStandard({});
  }

  /** Both views as plain data. */
  toJSON(): { format: string; standard: StandardMetadata; native: Native } {
    return { format: this.format.name, standard: this.standard, native: this.#native };
  }

  #view(formatName: string): unknown {
    checkOneOf("formatName", formatName, this.getMetadataFormatNames());
    return formatName === STANDARD ? this.standard : this.#native;
  }

  #setView(formatName: string, root: MetadataNode, baseView: unknown, base: Native): void {
    check(root?.name === formatName, `the root of the tree must be named ${formatName}`);
    const view = fromTree(root, baseView);
    try {
      const standard = formatName === STANDARD ? (view as StandardMetadata) : this.format.toStandard(view as Native);
      checkStandard(standard);
      this.native = formatName === STANDARD ? this.format.fromStandard(mergeFields(standard), base) : (view as Native);
    } catch (cause) {
      throw new IIOError("ILLEGAL_ARGUMENT", `the tree is not valid ${formatName} metadata: ${messageOf(cause)}`, {
        cause,
      });
    }
  }
}
