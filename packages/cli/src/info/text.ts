import type { FileInfo, ImageInfo, MetadataInfo } from "@scanline/convert";
import { countOf } from "../terminal.js";

/** What a viewer does to the stored pixels, for each Exif orientation from 1. */
const TURNS = [
  "as stored",
  "mirrored",
  "turned 180°",
  "upside down and mirrored",
  "transposed",
  "turned 90° clockwise",
  "transversed",
  "turned 90° anticlockwise",
];
/** Longer values are cut; `--json` has them whole. */
const MAX_VALUE_LENGTH = 400;

const shorten = (text: string): string =>
  text.length > MAX_VALUE_LENGTH ? `${text.slice(0, MAX_VALUE_LENGTH)}... (${text.length} characters)` : text;

const round = (value: number): number => Number(value.toFixed(2));
const indent = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

function metadataLines(metadata: MetadataInfo): string[] {
  const { resolution, orientation, delayMs, loopCount, iccProfile, exif, xmp, text = [] } = metadata;
  const { cicp, gamma, lab, noData, iptc, attachments = [] } = metadata;
  const lines = [
    resolution && `resolution: ${round(resolution.x)} x ${round(resolution.y)} pixels per inch`,
    orientation && `orientation: ${orientation} (shown ${TURNS[orientation - 1]})`,
    delayMs !== undefined && `delay: ${round(delayMs)} ms`,
    loopCount !== undefined && `plays: ${loopCount === 0 ? "forever" : countOf(loopCount, "time")}`,
    iccProfile && `ICC profile: ${iccProfile.byteLength} bytes`,
    cicp && `colour: primaries ${cicp.primaries} and transfer ${cicp.transfer} of H.273`,
    gamma && `gamma: ${round(1 / gamma)}`,
    lab && `colour: ${lab}`,
    noData !== undefined && `no-data value: ${noData}`,
    exif && `Exif: ${exif.byteLength} bytes`,
    ...indent(Object.entries(exif?.fields ?? {}).map(([name, value]) => `${name}: ${shorten(value)}`)),
    iptc && "IPTC:",
    ...indent(Object.entries(iptc ?? {}).map(([name, value]) => `${name}: ${shorten([value].flat().join(", "))}`)),
    attachments.length > 0 && `also holds: ${attachments.join(", ")}`,
    xmp && `XMP: ${shorten(xmp.replace(/\s+/g, " ").trim())}`,
    text.length > 0 && "text:",
    ...indent(text.map(({ keyword, value }) => `${shorten(keyword)}: ${shorten(value)}`)),
  ];
  return lines.filter((line) => typeof line === "string" && line !== "") as string[];
}

function summarize({ width, height, type, tiling, metadata }: ImageInfo): string {
  const tiles = tiling && `tiles of ${tiling.tileWidth}x${tiling.tileHeight}`;
  const { role = metadata.isOverview ? "overview" : "page", parentIndex } = metadata;
  const part =
    role !== "page" && role !== "frame" && (parentIndex === undefined ? role : `${role} of image ${parentIndex}`);
  return [`${width}x${height}`, type?.description, tiles, part].filter(Boolean).join(", ");
}

/** Neighbours that are alike, as an animation's frames mostly are, are shown once. */
function imageLines(images: readonly ImageInfo[]): string[] {
  const runs: { first: number; last: number; key: string }[] = [];
  for (const [index, image] of images.entries()) {
    const [key, run] = [JSON.stringify(image), runs.at(-1)];
    if (run?.key === key) run.last = index;
    else runs.push({ first: index, last: index, key });
  }
  return runs.flatMap(({ first, last }) => [
    `${first === last ? `image ${first}` : `images ${first}-${last}`}: ${summarize(images[first]!)}`,
    ...indent(metadataLines(images[first]!.metadata)),
  ]);
}

/** A report for people. The lines are not escaped yet. */
export function toLines(name: string, { format, images }: FileInfo): string[] {
  if (images.length > 1) return [`${name}: ${format}, ${images.length} images`, ...indent(imageLines(images))];
  return [`${name}: ${format}, ${summarize(images[0]!)}`, ...indent(metadataLines(images[0]!.metadata))];
}
