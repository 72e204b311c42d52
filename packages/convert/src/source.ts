import {
  type Dimension,
  IIOError,
  ImageTypeSpecifier,
  type Point,
  type ReadOptions,
  type Rectangle,
  type RenderedImage,
  type StandardMetadata,
} from "@scanline/core";
import { deriveMetadata } from "@scanline/core/support";
import { type Geometry, planGeometry, type Scaling } from "./geometry.js";
import type { Input } from "./input.js";
import { cheapMetadataOf, hasSize, type ListedImage } from "./listing.js";
import { illegalArgument } from "./messages.js";
import { withChanges } from "./metadata.js";
import { findReduction } from "./reduction.js";
import { type Item, writesMasks } from "./selection.js";
import { withMetadata } from "./stages/map-pixels.js";
import { withTransparency } from "./stages/transparency.js";

/** An item's pixels as the reader gives them, cropped and with their transparency, and what is still to do to them. */
export interface Source {
  readonly image: RenderedImage;
  /** The image before its mask and no-data value became transparency. */
  readonly unmasked: RenderedImage;
  /** False when the image has all the file's own pixels, unchanged. */
  readonly isChanged: boolean;
  /** Whether the image's mask became its alpha band. */
  readonly hasMask: boolean;
  readonly noData: number | undefined;
  readonly scaling: Scaling | undefined;
  readonly orientations: Geometry["orientations"];
}

export const isMask = ({ image, parent }: Item): boolean => image.role === "mask" && parent !== undefined;

/** Whether `background` applies, which it does only where the file will have no transparency. */
export function flattens({ input: { job }, image }: Item): boolean {
  const { options, target, formatOptions, keepsMeasurements } = job;
  const { alpha, opaqueCompressionTypes } = target.capabilities;
  if (!options.background) return false;
  const hasAlpha = alpha && !opaqueCompressionTypes?.includes(options.compression?.toLowerCase() ?? "");
  const wantsMask = formatOptions.get(target.format)?.write.mask ?? (options.pyramid || image.mask);
  return !hasAlpha && !(wantsMask && keepsMeasurements);
}

function bandOptions(type: ImageTypeSpecifier, bands: readonly number[] | undefined): ReadOptions {
  if (!bands) return {};
  if (bands.some((band) => band >= type.numBands)) {
    throw illegalArgument(`\`bands\` names a band past the last, which is ${type.numBands - 1}`);
  }
  const keepsAlpha = type.alpha !== "none" && !bands.includes(type.numColorBands);
  const sourceBands = keepsAlpha ? [...bands, type.numColorBands] : bands;
  const destinationType = new ImageTypeSpecifier({
    colorSpace: bands.length === 1 ? "gray" : "rgb",
    alpha: keepsAlpha ? type.alpha : "none",
    sampleFormat: type.sampleFormat,
    bitsPerSample: sourceBands.map((band) => type.bitsPerSample[band]!),
  });
  return { sourceBands, destinationType };
}

/** Colours are converted last, on the fewest pixels, unless a stage before that needs them as sRGB. */
function needsColorFirst(item: Item, type: ImageTypeSpecifier, standard: StandardMetadata): boolean {
  const { lab, cicp, iccProfile, gamma } = standard;
  const { options, hasColorPlugin, target } = item.input.job;
  if (options.bands) return false;
  const quantizes = options.colors !== undefined && target.capabilities.canWritePalette === true;
  const draws = item.side !== undefined || (flattens(item) && (type.hasTransparency || item.image.mask !== undefined));
  if (lab) return draws || quantizes || Boolean(options.resize || options.range);
  if (type.colorSpace === "cmyk") return draws || quantizes || options.range !== undefined;
  // Asking for a conversion rules out reading an overview.
  if (!cicp && !iccProfile && !gamma) return false;
  const isPlainRGB = type.palette !== null || (type.colorSpace === "rgb" && type.bitDepth <= 8);
  return hasColorPlugin && !options.range && type.colorSpace !== "other" && (draws || (quantizes && !isPlainRGB));
}

function checkHasColors({ job }: Input, type: ImageTypeSpecifier, { lab }: StandardMetadata): void {
  const { options, target } = job;
  const isPicture = type.colorSpace !== "other" || lab || options.bands || options.range;
  if (isPicture || job.keepsMeasurements || target.capabilities.alpha === undefined) return;
  throw new IIOError("UNSUPPORTED", `${target.format} cannot hold ${type}; pick the bands to show with \`bands\``);
}

/** The whole pixels of a reduced image that cover a region of the full one. */
function reduceRegion(region: Rectangle, ratio: Point, size: Dimension): Rectangle {
  const [x, y] = [Math.floor(region.x / ratio.x), Math.floor(region.y / ratio.y)];
  const right = Math.min(size.width, Math.ceil((region.x + region.width) / ratio.x));
  const bottom = Math.min(size.height, Math.ceil((region.y + region.height) / ratio.y));
  return { x, y, width: right - x, height: bottom - y };
}

/** Reads the smallest copy of an image that resizing can start from: an overview, a scaled decode, or the image. */
async function readReduced(item: Item, { region, scaling }: Geometry, param: ReadOptions, usesMask: boolean) {
  const { input, image: full } = item;
  const reduction = scaling && (await findReduction(item, scaling, param, usesMask));
  if (!reduction) {
    const image = await input.reader.readAsRenderedImage(full.index, { ...param, sourceRegion: region });
    return { image, listed: full, sourceRegion: region, scaling };
  }
  const { listed, ratio, sourceRenderSize } = reduction;
  const crop = region ?? { x: 0, y: 0, width: full.width, height: full.height };
  const area = reduceRegion(crop, ratio, reduction);
  const sourceRegion = region && area;
  let image = await input.reader.readAsRenderedImage(listed.index, { ...param, sourceRegion, sourceRenderSize });
  if (listed !== full) {
    // An overview has little metadata of its own: the profile and the place on the map are its page's.
    const { metadata } = await input.reader.readAsRenderedImage(full.index, param);
    const origin = { x: area.x * ratio.x, y: area.y * ratio.y };
    const change = { width: area.width, height: area.height, origin, scale: ratio, altersPicture: Boolean(region) };
    image = withMetadata(image, deriveMetadata(metadata, change, input.job.stageContext.warn));
  }
  const [x, y] = [(crop.x + scaling.window.x) / ratio.x - area.x, (crop.y + scaling.window.y) / ratio.y - area.y];
  const width = Math.min(scaling.window.width / ratio.x, area.width - x);
  const height = Math.min(scaling.window.height / ratio.y, area.height - y);
  return { image, listed, sourceRegion, scaling: { ...scaling, window: { x, y, width, height } } };
}

/** Programs write these pixels per inch when nobody chose a resolution. libvips's is 25.4. */
const DEFAULT_RESOLUTIONS = [25, 72, 96];

/** Core keeps quiet about a default resolution that a format cannot hold, but would not know one once it is scaled. */
function withoutDefaultResolution(
  { job }: Input,
  image: RenderedImage,
  { resolution }: StandardMetadata,
): RenderedImage {
  const isDefault =
    resolution && resolution.x === resolution.y && DEFAULT_RESOLUTIONS.includes(Math.round(resolution.x));
  if (!isDefault || job.target.capabilities.metadata?.includes("resolution") !== false) return image;
  return withMetadata(image, withChanges(image.metadata ?? null, { resolution: undefined }));
}

/** A mask or an overview is turned as its picture is, whether or not it says so itself. */
async function orientationOf({ input, parent }: Item, own: StandardMetadata): Promise<number | undefined> {
  const picture: ListedImage | undefined = parent?.parent ?? parent;
  return picture ? (await cheapMetadataOf(input, picture.index))?.standard.orientation : own.orientation;
}

const COLOR_FIELDS = ["cicp", "iccProfile", "gamma", "chromaticities"] as const;

/** What an overview that is written as a picture of its own lacks, since only its page says it. */
async function inheritedFields({ input, image, parent }: Item, own: StandardMetadata): Promise<StandardMetadata> {
  if (parent || image.role !== "overview" || !image.parent) return {};
  const page = (await cheapMetadataOf(input, image.parent.index))?.standard ?? {};
  const colorFields = COLOR_FIELDS.some((field) => own[field]) ? [] : COLOR_FIELDS;
  const fields = [...colorFields, "orientation", "noData"] as const;
  const missing = fields.filter((field) => own[field] === undefined && page[field] !== undefined);
  return Object.fromEntries(missing.map((field) => [field, page[field]]));
}

export async function openSource(
  item: Item,
  extra: Pick<ReadOptions, "onProgress" | "composite"> = {},
): Promise<Source> {
  const { input, image: full } = item;
  const { reader, job, format } = input;
  const { subsample = 1, partial, bands } = job.options;
  const type = await reader.getRawImageType(full.index);
  const own = (await cheapMetadataOf(input, full.index))?.standard ?? {};
  const inherited = await inheritedFields(item, own);
  const standard = { ...own, ...inherited };
  const geometry = planGeometry(input, full, await orientationOf(item, standard), item.side);
  const sampling = { sourceSubsampling: subsample > 1 ? { x: subsample, y: subsample } : null, allowPartial: partial };
  const param: ReadOptions = { ...sampling, ...extra, [format]: job.formatOptions.get(format)?.read };
  if (!isMask(item)) {
    checkHasColors(input, type, standard);
    Object.assign(param, bandOptions(type, bands), needsColorFirst(item, type, own) && { color: "srgb" });
  }
  const appliesMask = full.mask !== undefined && !writesMasks(input);
  const hasMask = appliesMask && hasSize(full.mask!, full);
  if (appliesMask && !hasMask)
    job.warnings.add("mask-dropped", "the mask was left out, since it has another size than its image");
  const { image, listed, sourceRegion, scaling } = await readReduced(item, geometry, param, hasMask);
  const mask = hasMask
    ? await reader.readAsRenderedImage(listed.mask!.index, { ...sampling, sourceRegion })
    : undefined;
  const noData = job.keepsMeasurements || isMask(item) ? undefined : standard.noData;
  // A colour key would not mark the same pixels once they are stretched.
  const hasHoles = hasMask || noData !== undefined || Boolean(job.options.range && image.type.colorKey);
  const metadata = withChanges(image.metadata ?? null, inherited);
  const described = metadata === (image.metadata ?? null) ? image : withMetadata(image, metadata);
  const source = scaling ? withoutDefaultResolution(input, described, standard) : described;
  return {
    image: hasHoles ? withTransparency(source, { mask, noData }, job.defaults) : source,
    unmasked: source,
    isChanged: hasHoles || subsample > 1 || Boolean(geometry.region || bands || param.color || partial),
    hasMask,
    noData,
    scaling,
    orientations: geometry.orientations,
  };
}
