import type { Point } from "../geometry.js";
import type { ImageTypeSpecifier } from "../image/image-type.js";
import type { StandardMetadata, TextEntry } from "../metadata/standard.js";
import type { CodecContext } from "../pipeline/context.js";

// A write warns of everything that it leaves out.

type Warn = CodecContext["warn"];

/** A warning about text names this many keywords, each cut to PNG's longest. */
const MAX_NAMED = 6;
const MAX_KEYWORD_LENGTH = 79;

export function warnOfConversion(from: ImageTypeSpecifier, to: ImageTypeSpecifier, warn: Warn): void {
  if (from.hasTransparency && to.alpha === "none") warn("alpha-flattened", "transparency was flattened on white");
  const depth = from.palette ? 8 : from.bitDepth;
  if (depth > to.bitDepth || from.sampleFormat === "float") warn("depth-reduced", `${from} was reduced to ${to}`);
  const [numShown, numBands] = [from.numColorBands, from.numBands - (from.alpha === "none" ? 0 : 1)];
  if (numBands > numShown) warn("bands-dropped", `only ${numShown} of ${numBands} bands were written`);
}

/** When nobody chose a resolution, programs write 72 or 96 pixels per inch, and libvips 25.4. Losing these is no loss. */
const isDefaultResolution = ({ x, y }: Point): boolean => x === y && [25, 72, 96].includes(Math.round(x));

/** Orientation and resolution, which are standard fields of their own, and YCbCrPositioning. */
const LAYOUT_TAGS = [274, 282, 283, 296, 531];
const IFD_ENTRY_BYTES = 12;

/** Whether Exif holds only those tags. Several formats make such a blob just to store the two fields. */
function isTrivialExif(exif: Uint8Array): boolean {
  // A blob starts with "II" when it is little-endian, and the offset of its first directory is at byte 4.
  const low = exif[0] === 0x49 ? 0 : 1;
  const uint16 = (at: number) => exif[at + low]! + 256 * exif[at + 1 - low]!;
  const start = uint16(4 + 2 * low);
  const tags = Array.from({ length: uint16(start) }, (_, i) => uint16(start + 2 + IFD_ENTRY_BYTES * i));
  return tags.length > 0 && tags.every((tag) => LAYOUT_TAGS.includes(tag));
}

/** The text entries that are in none of the stored text, Exif and XMP. A format may put the keyword before the value. */
function lostText(given: readonly TextEntry[], { text = [], exif, xmp }: StandardMetadata): TextEntry[] {
  const values = new Set(text.map(({ value }) => value));
  const missing = given.filter(({ keyword, value }) => !values.has(value) && !values.has(`${keyword}: ${value}`));
  const blocks = missing.length > 0 ? new TextDecoder().decode(exif) + xmp : "";
  // Searching for each of very many entries would take quadratic time.
  const isInBlocks = (value: string, i: number) =>
    i < MAX_NAMED && (blocks.includes(`${value}\0`) || blocks.includes(`>${value}<`));
  // ImageMagick adds the file's own times, as date:create and date:modify, to every PNG that it writes.
  return missing.filter(({ keyword, value }, i) => value && !keyword.startsWith("date:") && !isInBlocks(value, i));
}

/** Plain names of what is in `given` and not in `stored`. Colours and the orientation have warnings of their own. */
export function listLosses(given: StandardMetadata, stored: StandardMetadata, isInSequence: boolean): string[] {
  const lost: StandardMetadata = Object.fromEntries(Object.entries(given).filter(([field]) => !(field in stored)));
  const keywords = lostText(given.text ?? [], stored).map(({ keyword }) => keyword.slice(0, MAX_KEYWORD_LENGTH));
  const more = keywords.length > MAX_NAMED ? " and more" : "";
  return [
    lost.resolution && !isDefaultResolution(lost.resolution) && "the resolution",
    lost.exif && !isTrivialExif(lost.exif) && "the Exif data",
    lost.xmp && "the XMP data",
    lost.iptc && `the IPTC ${Object.keys(lost.iptc).join(", ") || "data"}`,
    keywords.length > 0 && `the text (${[...new Set(keywords.slice(0, MAX_NAMED))].join(", ")}${more})`,
    "noData" in lost && "the no-data value",
    isInSequence && (lost.delayMs ?? lost.loopCount) !== undefined && "the animation's delays and loop count",
    ...(lost.attachments ?? []),
  ].filter((name) => typeof name === "string" && name !== "") as string[];
}
