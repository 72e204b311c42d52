import { corrupt } from "@scanline/core/support";
import { type Box, BoxReader, openBox, requireBox } from "./boxes.js";
import { type Extent, Item } from "./item.js";

// The `meta` box of ISO/IEC 14496-12 section 8.11, with the item properties of ISO/IEC 23008-12 section 9.3.

/** What a file holds. */
export interface Contents {
  readonly primary: Item;
  /** In file order. */
  readonly items: readonly Item[];
  /** Groups of items that show the same picture, the preferred one first. */
  readonly alternatives: readonly (readonly Item[])[];
}

type Items = ReadonlyMap<number, Item>;

const HIDDEN_FLAG = 1;
const WIDE_INDEX_FLAG = 1;
const FILE_OFFSET = 0;
const IDAT_OFFSET = 1;
/** No real item has nearly so many. It keeps the search for an item's property short. */
const MAX_PROPERTIES = 255;

function parseItemInfo(iinf: BoxReader): { items: Items; encrypted: Item[] } {
  const items = new Map<number, Item>();
  const encrypted: Item[] = [];
  for (const box of iinf.skip(iinf.fullBox().version === 0 ? 2 : 4).children()) {
    if (box.type !== "infe") continue;
    const infe = new BoxReader(box);
    const { version, flags } = infe.fullBox();
    // Earlier versions have no item type, and so describe no image.
    if (version < 2) continue;
    const [id, protection] = [infe.uint(version === 2 ? 2 : 4), infe.uint(2)];
    const item = new Item(infe.fourCC());
    item.isHidden = (flags & HIDDEN_FLAG) !== 0;
    infe.string();
    if (item.type === "mime") item.contentType = infe.string();
    // Content that has an encoding, such as deflate, is not text of that media type.
    if (item.type === "mime" && infe.string()) item.contentType = "";
    if (protection !== 0) encrypted.push(item);
    if (!items.has(id)) items.set(id, item);
  }
  return { items, encrypted };
}

function parseLocations(iloc: BoxReader, items: Items, idat: Uint8Array): void {
  const { version } = iloc.fullBox();
  const sizes = iloc.uint(2);
  const [offsetSize, lengthSize, baseSize] = [sizes >> 12, (sizes >> 8) & 0xf, (sizes >> 4) & 0xf];
  const indexSize = version > 0 ? sizes & 0xf : 0;
  const idSize = version < 2 ? 2 : 4;
  for (let count = iloc.uint(idSize); count > 0; count--) {
    const item = items.get(iloc.uint(idSize));
    const method = version > 0 ? iloc.uint(2) & 0xf : FILE_OFFSET;
    const [dataReference, base, numExtents] = [iloc.uint(2), iloc.uint(baseSize), iloc.uint(2)];
    if (numExtents > 1 && lengthSize === 0) throw corrupt("an item has several extents without lengths");
    const extents: Extent[] = [];
    while (extents.length < numExtents) {
      extents.push({ offset: base + iloc.skip(indexSize).uint(offsetSize), length: iloc.uint(lengthSize) });
    }
    const isInFile = method === FILE_OFFSET && dataReference === 0;
    if (item) item.location = { source: isInFile ? "file" : method === IDAT_OFFSET ? idat : "elsewhere", extents };
  }
}

function parseReferences(iref: BoxReader, items: Items): void {
  const idSize = iref.fullBox().version === 0 ? 2 : 4;
  for (const box of iref.children()) {
    const reference = new BoxReader(box);
    const from = items.get(reference.uint(idSize));
    for (let count = reference.uint(2); count > 0; count--) {
      const target = items.get(reference.uint(idSize));
      if (target) from?.addReference(box.type, target);
    }
  }
}

function parseAssociations(ipma: BoxReader, items: Items, properties: readonly Box[]): void {
  const { version, flags } = ipma.fullBox();
  const size = flags & WIDE_INDEX_FLAG ? 2 : 1;
  const essentialBit = 1 << (8 * size - 1);
  for (let numEntries = ipma.uint(4); numEntries > 0; numEntries--) {
    const item = items.get(ipma.uint(version === 0 ? 2 : 4));
    for (let count = ipma.uint(1); count > 0; count--) {
      const association = ipma.uint(size);
      // Indices count from 1, and 0 is no property.
      const property = properties[(association & ~essentialBit) - 1];
      if (!item || !property) continue;
      if (item.properties.length === MAX_PROPERTIES) throw corrupt("an item has too many properties");
      item.properties.push({ type: property.type, data: property.data, isEssential: association >= essentialBit });
    }
  }
}

function parseAlternatives(group: BoxReader, items: Items): Item[] {
  const members: Item[] = [];
  // The version, the flags and the group's own ID come first.
  for (let count = group.skip(8).uint(4); count > 0; count--) {
    const item = items.get(group.uint(4));
    if (item) members.push(item);
  }
  return members;
}

/** Undefined when the box names no primary item, as in some sequences. */
export function parseMeta(meta: Box): Contents | undefined {
  const boxes = new BoxReader(meta).skip(4).children();
  const pitm = openBox(boxes, "pitm");
  if (!pitm) return undefined;
  const { items, encrypted } = parseItemInfo(requireBox(boxes, "iinf"));
  const primary = items.get(pitm.uint(pitm.fullBox().version === 0 ? 2 : 4));
  if (!primary) throw corrupt("the primary item does not exist");

  parseLocations(requireBox(boxes, "iloc"), items, openBox(boxes, "idat")?.bytes() ?? new Uint8Array());
  for (const item of encrypted) item.location = { ...item.location, source: "elsewhere" };
  const iref = openBox(boxes, "iref");
  if (iref) parseReferences(iref, items);
  const iprp = requireBox(boxes, "iprp").children();
  const properties = requireBox(iprp, "ipco").children();
  for (const box of iprp) if (box.type === "ipma") parseAssociations(new BoxReader(box), items, properties);

  const groups = (openBox(boxes, "grpl")?.children() ?? []).filter(({ type }) => type === "altr");
  const alternatives = groups.map((group) => parseAlternatives(new BoxReader(group), items));
  return { primary, items: [...items.values()], alternatives };
}
