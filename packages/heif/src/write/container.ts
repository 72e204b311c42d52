import { IIOError } from "@scanline/core";
import { BOX_HEADER_BYTES } from "../boxes.js";
import type { Property } from "../item.js";
import { box, boxHeader, type Field, text, uint, versionAndFlags } from "./fields.js";

/** An item to write. Its ID is its place in the list, counted from 1. */
export interface NewItem {
  readonly type: string;
  readonly data: Uint8Array;
  readonly contentType?: string;
  readonly isHidden?: boolean;
  readonly properties?: readonly Property[];
  /** The items that this one refers to, by the type of reference. */
  readonly references?: Readonly<Record<string, readonly NewItem[]>>;
}

type Ids = ReadonlyMap<NewItem, Field>;

/** We write IDs of 16 bits and offsets of 32, which every reader takes. */
export const MAX_ITEMS = 0xffff;
const MAX_FILE_BYTES = 2 ** 32 - 1;
const ESSENTIAL_BIT = 0x80;

/** Four-byte offsets and lengths, no base offset, and one extent for each item. */
function locationBox(ids: Ids, firstOffset: number): Uint8Array {
  let offset = firstOffset;
  const entries = [...ids].flatMap(([{ data }, id]) => {
    offset += data.length;
    return [id, uint(2, 0), uint(2, 1), uint(4, offset - data.length), uint(4, data.length)];
  });
  return box("iloc", [versionAndFlags(), [0x44, 0], uint(2, ids.size), ...entries]);
}

function infoBox(ids: Ids): Uint8Array {
  const entries = [...ids].map(([{ type, contentType, isHidden }, id]) => {
    const names = contentType ? `${type}\0${contentType}\0` : `${type}\0`;
    return box("infe", [versionAndFlags(2, isHidden ? 1 : 0), id, uint(2, 0), text(names)]);
  });
  return box("iinf", [versionAndFlags(), uint(2, ids.size), ...entries]);
}

function referenceBox(ids: Ids): Field {
  const entries = [...ids].flatMap(([{ references = {} }, id]) =>
    Object.entries(references).map(([type, targets]) =>
      box(type, [id, uint(2, targets.length), ...targets.map((target) => ids.get(target)!)]),
    ),
  );
  return entries.length === 0 ? [] : box("iref", [versionAndFlags(), ...entries]);
}

/** Items that have the same property object share its box. */
function propertiesBox(ids: Ids): Uint8Array {
  const all = [...new Set([...ids.keys()].flatMap(({ properties = [] }) => properties))];
  const association = (property: Property) => (all.indexOf(property) + 1) | (property.isEssential ? ESSENTIAL_BIT : 0);
  const described = [...ids].filter(([{ properties }]) => properties);
  const entries = described.flatMap(([{ properties = [] }, id]) => [
    id,
    [properties.length],
    properties.map(association),
  ]);
  const boxes = all.map(({ type, data }) => box(type, [data]));
  return box("iprp", [box("ipco", boxes), box("ipma", [versionAndFlags(), uint(4, described.length), ...entries])]);
}

/** The parts of a file that holds these items, with their data in the same order. The first brand is the major one. */
export function serializeItems(brands: readonly string[], items: readonly NewItem[], primary: NewItem): Uint8Array[] {
  const ids: Ids = new Map(items.map((item, index) => [item, uint(2, index + 1)]));
  const ftyp = box("ftyp", [text(brands[0]!), uint(4, 0), ...brands.map(text)]);
  const hdlr = box("hdlr", [versionAndFlags(), uint(4, 0), text("pict"), new Uint8Array(13)]);
  const pitm = box("pitm", [versionAndFlags(), ids.get(primary)!]);
  const rest = [infoBox(ids), referenceBox(ids), propertiesBox(ids)];
  const meta = (firstOffset: number) =>
    box("meta", [versionAndFlags(), hdlr, pitm, locationBox(ids, firstOffset), ...rest]);
  // The size of the header does not depend on the offsets in it.
  const firstOffset = ftyp.length + meta(0).length + BOX_HEADER_BYTES;
  const dataLength = items.reduce((sum, { data }) => sum + data.length, 0);
  if (items.length > MAX_ITEMS || firstOffset + dataLength > MAX_FILE_BYTES) {
    throw new IIOError("UNSUPPORTED", `the file would have over ${MAX_ITEMS} items or over 4 GiB`);
  }
  return [ftyp, meta(firstOffset), boxHeader("mdat", dataLength), ...items.map(({ data }) => data)];
}
