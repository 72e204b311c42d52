import { IIOError, type ReadContext } from "@scanline/core";
import { concatBytes, corrupt } from "@scanline/core/support";
import type { Box } from "./boxes.js";

/** A box that describes an item. A reader that does not know an essential one must not show the item. */
export interface Property extends Box {
  readonly isEssential: boolean;
}

/** A run of an item's bytes. A length of 0 runs to the end. */
export interface Extent {
  readonly offset: number;
  readonly length: number;
}

/** Where an item's bytes are: in the file, in the `idat` box whose data is given, or in a place that we cannot reach. */
export interface Location {
  readonly source: "file" | Uint8Array | "elsewhere";
  readonly extents: readonly Extent[];
}

/** One image or piece of metadata in a file, with its links to other items. */
export class Item {
  readonly type: string;
  /** The media type of a `mime` item. */
  contentType = "";
  isHidden = false;
  location: Location = { source: "file", extents: [] };
  readonly properties: Property[] = [];
  readonly #targets = new Map<string, Item[]>();
  readonly #referrers = new Map<string, Item[]>();

  constructor(type: string) {
    this.type = type;
  }

  addReference(type: string, target: Item): void {
    append(this.#targets, type, target);
    append(target.#referrers, type, this);
  }

  /** The items that this one refers to, in order. */
  targets(type: string): readonly Item[] {
    return this.#targets.get(type) ?? [];
  }

  /** The items that refer to this one. */
  referrers(type: string): readonly Item[] {
    return this.#referrers.get(type) ?? [];
  }

  /** The length of the data, but for an extent that runs to the end. */
  get length(): number {
    return this.location.extents.reduce((sum, { length }) => sum + length, 0);
  }
}

function append(lists: Map<string, Item[]>, type: string, item: Item): void {
  if (lists.has(type)) lists.get(type)!.push(item);
  else lists.set(type, [item]);
}

/** Reads the bytes from `offset` to the end of the file, whose length a pipe does not know beforehand. */
export async function readToEnd({ input }: ReadContext, offset: number, check: (length: number) => void) {
  const STEP = 1 << 16;
  const parts: Uint8Array[] = [];
  do {
    parts.push(new Uint8Array(await input.readAt(offset + parts.length * STEP, STEP)));
    check((parts.length - 1) * STEP + parts.at(-1)!.length);
  } while (parts.at(-1)!.length === STEP);
  return concatBytes(parts);
}

async function readExtent(context: ReadContext, item: Item, extent: Extent, check: (length: number) => void) {
  const { source } = item.location;
  const { offset, length } = extent;
  if (source === "elsewhere")
    throw new IIOError("UNSUPPORTED", "an item's data is in another file or item, or encrypted");
  if (!Number.isSafeInteger(offset + length)) throw corrupt("an item's data lies outside the file");
  if (source !== "file") {
    if (offset + length > source.length) throw corrupt("an item's data lies outside the idat box");
    return source.subarray(offset, length === 0 ? undefined : offset + length);
  }
  if (length === 0) return readToEnd(context, offset, check);
  return new Uint8Array(await context.input.readFullyAt(offset, length));
}

/** An item's data. `check` is given its length before the memory is taken, and throws to refuse it. */
export async function readItem(context: ReadContext, item: Item, check: (length: number) => void): Promise<Uint8Array> {
  check(item.length);
  const parts: Uint8Array[] = [];
  let total = 0;
  for (const extent of item.location.extents) {
    parts.push(await readExtent(context, item, extent, (length) => check(total + length)));
    total += parts.at(-1)!.length;
    check(total);
  }
  return parts.length === 1 ? parts[0]! : concatBytes(parts);
}

/** The first `length` bytes of an item, or all of a shorter one. */
export async function readItemStart(context: ReadContext, item: Item, length: number): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let numMissing = length;
  for (const extent of item.location.extents) {
    if (numMissing <= 0) break;
    const isOpenEnded = extent.length === 0 && item.location.source === "file" && Number.isSafeInteger(extent.offset);
    const part = isOpenEnded
      ? new Uint8Array(await context.input.readAt(extent.offset, numMissing))
      : await readExtent(context, item, { ...extent, length: Math.min(extent.length, numMissing) }, () => {});
    parts.push(part.subarray(0, numMissing));
    numMissing -= part.length;
  }
  return concatBytes(parts);
}
