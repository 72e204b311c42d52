import { corrupt } from "@scanline/core/support";
import { type Box, BoxReader, openBox, requireBox } from "./boxes.js";
import { type Extent, Item } from "./item.js";
import type { Contents } from "./meta-box.js";
import { alphaProperty, sizeProperty } from "./write/properties.js";

// A sequence need not have a still image. Its first frame then stands in, described as an item would be.

/** ISO/IEC 14496-12 section 12.1.3: the fields of a VisualSampleEntry before its size, and between that and its boxes. */
const BYTES_BEFORE_SIZE = 24;
const BYTES_AFTER_SIZE = 50;
const PICTURE_HANDLERS = ["pict", "vide"];
const AUXILIARY_HANDLER = "auxv";

interface Track {
  readonly handler: string;
  readonly media: readonly Box[];
}

function parseTrack(trak: Box): Track {
  const media = requireBox(new BoxReader(trak).children(), "mdia").children();
  return { handler: requireBox(media, "hdlr").skip(8).fourCC(), media };
}

/** The first sample starts the first chunk. */
function firstSample(tables: readonly Box[]): Extent {
  const offset = openBox(tables, "co64")?.skip(8).uint(8) ?? requireBox(tables, "stco").skip(8).uint(4);
  const stsz = requireBox(tables, "stsz").skip(4);
  // A size that all samples share, or else their count and a size for each.
  return { offset, length: stsz.uint(4) || stsz.skip(4).uint(4) };
}

function firstFrame({ media }: Track): Item {
  const tables = requireBox(requireBox(media, "minf").children(), "stbl").children();
  const [description] = requireBox(tables, "stsd").skip(8).children();
  if (!description) throw corrupt("the track does not describe its samples");
  const entry = new BoxReader(description).skip(BYTES_BEFORE_SIZE);
  const size = { width: entry.uint(2), height: entry.uint(2) };
  const item = new Item(description.type);
  item.location = { source: "file", extents: [firstSample(tables)] };
  item.properties.push(sizeProperty(size));
  for (const box of entry.skip(BYTES_AFTER_SIZE).children()) {
    // A track's `auxi` box has the fields of an item's `auxC`.
    item.properties.push({ type: box.type === "auxi" ? "auxC" : box.type, data: box.data, isEssential: false });
  }
  return item;
}

export function parseMovie(moov: Box): Contents {
  const boxes = new BoxReader(moov).children();
  const tracks = boxes.filter(({ type }) => type === "trak").map(parseTrack);
  const pictures = tracks.find(({ handler }) => PICTURE_HANDLERS.includes(handler));
  if (!pictures) throw corrupt("the file has neither a still image nor a track of pictures");
  const primary = firstFrame(pictures);
  const auxiliary = tracks.find(({ handler }) => handler === AUXILIARY_HANDLER);
  if (auxiliary) {
    const frame = firstFrame(auxiliary);
    // Early writers left the kind out, when alpha was the only one. An earlier property overrules this one.
    frame.properties.push(alphaProperty());
    frame.addReference("auxl", primary);
  }
  return { primary, items: [primary], alternatives: [] };
}
