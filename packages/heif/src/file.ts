import { IIOError, type ImageInputStream, type ReadContext } from "@scanline/core";
import { corrupt } from "@scanline/core/support";
import { BOX_HEADER_BYTES, type Box, BoxReader, SIZE_IS_LARGE, SIZE_TO_END } from "./boxes.js";
import { readToEnd } from "./item.js";
import { type Contents, parseMeta } from "./meta-box.js";
import { parseMovie } from "./movie-box.js";

/** A box at the top level of the file. `end` is infinite when it runs to the end of the file. */
interface BoxPlace {
  readonly type: string;
  readonly start: number;
  readonly end: number;
}

export interface HeifFile extends Contents {
  /** Whether the file also holds a sequence of frames. */
  readonly isSequence: boolean;
  /** The end of the box that describes the contents. */
  readonly headerEnd: number;
}

const SEQUENCE_BRANDS = ["msf1", "avis", "hevc", "hevx"];
/** The pixels cannot be found without the header, so one of ordinary size is read whatever `maxMetadataBytes` is. */
const FREE_HEADER_BYTES = 1 << 20;

/** Undefined at the end of the file, and where the bytes are no box. */
async function placeOfBox(input: ImageInputStream, position: number): Promise<BoxPlace | undefined> {
  if (!Number.isSafeInteger(position + 2 * BOX_HEADER_BYTES)) return undefined;
  const data = await input.readAt(position, BOX_HEADER_BYTES);
  if (data.length < BOX_HEADER_BYTES) return undefined;
  const header = new BoxReader({ type: "file", data });
  let [size, start] = [header.uint(4), position + BOX_HEADER_BYTES];
  const type = header.fourCC();
  if (!/^[ -~]{4}$/.test(type)) return undefined;
  if (size === SIZE_TO_END) return { type, start, end: Number.POSITIVE_INFINITY };
  if (size === SIZE_IS_LARGE) {
    const large = await input.readAt(start, 8);
    if (large.length < 8) return undefined;
    size = new BoxReader({ type, data: large }).uint(8);
    start += 8;
  }
  return position + size < start ? undefined : { type, start, end: position + size };
}

async function loadBox(context: ReadContext, { type, start, end }: BoxPlace): Promise<Box> {
  const check = (length: number) => {
    if (length > FREE_HEADER_BYTES) context.checkLimit("maxMetadataBytes", length, `the ${type} box`);
  };
  if (end === Number.POSITIVE_INFINITY) return { type, data: await readToEnd(context, start, check) };
  if (!Number.isSafeInteger(end)) throw corrupt(`the ${type} box is larger than any file`, start);
  check(end - start);
  return { type, data: new Uint8Array(await context.input.readFullyAt(start, end - start)) };
}

function hasSequenceBrand(ftyp: Box): boolean {
  const brands = new BoxReader(ftyp);
  while (brands.remaining >= 4) if (SEQUENCE_BRANDS.includes(brands.fourCC())) return true;
  return false;
}

/** Reads the file's header, and none of its image data. */
export async function openFile(context: ReadContext): Promise<HeifFile> {
  const { input } = context;
  await input.readFullyAt(0, BOX_HEADER_BYTES);
  let place = await placeOfBox(input, 0);
  if (place?.type !== "ftyp") throw corrupt("the file does not start with an ftyp box", 0);
  const isSequence = hasSequenceBrand(await loadBox(context, place));
  let movie: BoxPlace | undefined;
  for (; place; place = await placeOfBox(input, place.end)) {
    if (place.type === "mini") throw new IIOError("UNSUPPORTED", "the file has the condensed header, a mini box");
    if (place.type === "moov") movie ??= place;
    const contents = place.type === "meta" && parseMeta(await loadBox(context, place));
    if (contents) return { ...contents, isSequence, headerEnd: place.end };
  }
  if (!movie) throw new IIOError("EOF", "the file ends without a meta box that names an image");
  return { ...parseMovie(await loadBox(context, movie)), isSequence: true, headerEnd: movie.end };
}

/** Moves the input past the file's last box. The format has no end mark, so that is the last one before other bytes. */
export async function seekToEnd(input: ImageInputStream, { headerEnd }: HeifFile): Promise<void> {
  let end = headerEnd;
  for (let place = await placeOfBox(input, end); place && place.type !== "ftyp"; place = await placeOfBox(input, end)) {
    const isWhole = Number.isSafeInteger(place.end) && (await input.readAt(place.end - 1, 1)).length > 0;
    // Only image data is written with no size, or is worth reading when it is cut short.
    if (!isWhole && place.type !== "mdat") break;
    end = isWhole ? place.end : Number.POSITIVE_INFINITY;
  }
  const position = Number.isFinite(end) ? end : await input.length();
  if (position >= 0) await input.seek(position);
}
