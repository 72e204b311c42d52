import { type ByteRange, IIOError } from "@scanline/core";
import { DATA_TAGS, DIRECTORY_TAGS, MAKER_NOTE } from "../tags.js";
import { type Directory, decodeNumbers, decodeText, FIELD_TYPES, type Field } from "./fields.js";
import { decodeInteger, decodeOffset, type Layout, LONG8, offsetSize, SHORT } from "./header.js";

/**
 * A parse that yields each range that it needs and is given those bytes, or fewer at the end of the file. So one parser
 * serves both a blob in memory and a stream.
 */
export type Parser<T> = Generator<ByteRange, T, Uint8Array>;

/** An entry of an IFD, whose value has not been read. */
export interface Entry {
  readonly tag: number;
  /** The code of its type. */
  readonly type: number;
  readonly count: number;
  /** The bytes in one value; 0 when the type is unknown. */
  readonly valueSize: number;
  /** Where the values start, which may be inside the entry. */
  readonly position: number;
  /** The entry as stored. */
  readonly bytes: Uint8Array;
}

/** An IFD as it lies in a file. */
export interface Ifd {
  readonly position: number;
  /** By tag. Of two with one tag the first counts, as in libtiff. */
  readonly entries: ReadonlyMap<number, Entry>;
  /** The position of the next IFD or 0, and where that pointer lies. */
  readonly next: number;
  readonly nextPointer: number;
}

/** What a parse may spend. Its checks throw to end the parse. */
export interface ParseGuards {
  /** Called with the size of each IFD, before it is read. */
  checkEntries(count: number): void;
  /** Called with the bytes that a directory will have taken, before each further read. */
  checkBytes(total: number): void;
  /** Told of each field that is left out because it is broken. */
  onBrokenField?(tag: number, reason: string): void;
}

const MAX_DEPTH = 4;
const COUNT_OFFSET = 4;

export const entrySize = (layout: Layout): number => COUNT_OFFSET + 2 * offsetSize(layout);

export function* take(position: number, length: number, what: string, minLength = length): Parser<Uint8Array> {
  // A pointer may be of any type, and so negative or fractional.
  const isRange = [position, length, position + length].every((value) => Number.isSafeInteger(value) && value >= 0);
  const bytes = isRange ? yield { position, length } : undefined;
  if (bytes && bytes.length >= minLength) return bytes;
  throw new IIOError("EOF", `${what} runs past the end of the file`, { offset: position });
}

function parseEntry(bytes: Uint8Array, position: number, layout: Layout): Entry {
  const type = decodeInteger(bytes, 2, SHORT, layout);
  const count = decodeOffset(bytes, COUNT_OFFSET, layout);
  const { size = 0, parts = 1 } = FIELD_TYPES[type] ?? {};
  const valueOffset = COUNT_OFFSET + offsetSize(layout);
  const isInline = count * size * parts <= offsetSize(layout);
  return {
    tag: decodeInteger(bytes, 0, SHORT, layout),
    type,
    count,
    valueSize: size * parts,
    position: isInline ? position + valueOffset : decodeOffset(bytes, valueOffset, layout),
    bytes,
  };
}

/** Parses the entries of the IFD at `position`. */
export function* parseIfd(position: number, layout: Layout, guards: Pick<ParseGuards, "checkEntries">): Parser<Ifd> {
  const countType = layout.bigTiff ? LONG8 : SHORT;
  const start = position + FIELD_TYPES[countType]!.size;
  const count = decodeInteger(yield* take(position, start - position, "a directory"), 0, countType, layout);
  guards.checkEntries(count);
  const size = entrySize(layout);
  const length = count * size;
  // Some writers leave out the last pointer. The copy lets a stream free the block that it came in.
  const table = new Uint8Array(yield* take(start, length + offsetSize(layout), "a directory", length));
  const entries = new Map<number, Entry>();
  for (let at = 0; at < length; at += size) {
    const entry = parseEntry(table.subarray(at, at + size), start + at, layout);
    if (!entries.has(entry.tag)) entries.set(entry.tag, entry);
  }
  return { position, entries, next: decodeOffset(table, length, layout), nextPointer: start + length };
}

/** Reads the bytes of `count` of an entry's values, from the one at index `first`. */
export function* parseBytes(entry: Entry, layout: Layout, first = 0, count = entry.count): Parser<Uint8Array> {
  const [start, length] = [first * entry.valueSize, count * entry.valueSize];
  if (entry.count * entry.valueSize > offsetSize(layout)) {
    return yield* take(entry.position + start, length, `the value of tag ${entry.tag}`);
  }
  return entry.bytes.subarray(COUNT_OFFSET + offsetSize(layout)).subarray(start, start + length);
}

/** Reads `count` of an entry's values as numbers, from the one at index `first`. Rationals are divided out. */
export function* parseNumbers(entry: Entry, layout: Layout, first = 0, count = entry.count): Parser<number[]> {
  const type = FIELD_TYPES[entry.type];
  if (!type) return [];
  const numbers = decodeNumbers(yield* parseBytes(entry, layout, first, count), type, layout.littleEndian).map(Number);
  return type.parts ? Array.from({ length: count }, (_, i) => numbers[2 * i]! / numbers[2 * i + 1]!) : numbers;
}

/** One directory and those below it, which share a budget and must not repeat. */
class DirectoryWalk {
  readonly #layout: Layout;
  readonly #guards: ParseGuards;
  readonly #visited = new Set<number>();
  #numBytes = 0;

  constructor(layout: Layout, guards: ParseGuards) {
    this.#layout = layout;
    this.#guards = guards;
  }

  *directory({ position, entries }: Ifd, depth: number): Parser<Directory> {
    this.#visited.add(position);
    this.#spend(entries.size * entrySize(this.#layout));
    const directory: Record<number, Field> = {};
    for (const entry of entries.values()) {
      if (DATA_TAGS.includes(entry.tag)) continue;
      try {
        directory[entry.tag] = yield* this.#field(entry, depth);
      } catch (error) {
        if (!(error instanceof IIOError && (error.code === "EOF" || error.code === "CORRUPT"))) throw error;
        this.#guards.onBrokenField?.(entry.tag, error.reason);
      }
    }
    return directory;
  }

  #spend(numBytes: number): void {
    this.#guards.checkBytes(this.#numBytes + numBytes);
    this.#numBytes += numBytes;
  }

  *#field(entry: Entry, depth: number): Parser<Field> {
    const fieldType = FIELD_TYPES[entry.type];
    if (!fieldType) throw new IIOError("CORRUPT", `tag ${entry.tag} has the unknown type ${entry.type}`);
    const type = fieldType.name;
    // A count beyond the end of the file is damage, which must not be taken for too much metadata.
    if (entry.count > 1) yield* parseBytes(entry, this.#layout, entry.count - 1, 1);
    this.#spend(entry.count * entry.valueSize);
    if (type === "ifd" || DIRECTORY_TAGS.includes(entry.tag)) {
      return { type: "ifd", value: yield* this.#children(entry, depth + 1) };
    }
    const bytes = yield* parseBytes(entry, this.#layout);
    if (type === "ascii" || type === "utf8") return { type, ...decodeText(bytes) };
    if (type !== "byte" && type !== "undefined") {
      return { type, value: decodeNumbers(bytes, fieldType, this.#layout.littleEndian) };
    }
    return { type, value: new Uint8Array(bytes), ...(entry.tag === MAKER_NOTE && { position: entry.position }) };
  }

  *#children(entry: Entry, depth: number): Parser<Directory[]> {
    const children: Directory[] = [];
    for (const position of yield* parseNumbers(entry, this.#layout)) {
      if (!(position > 0) || depth > MAX_DEPTH || this.#visited.has(position)) {
        throw new IIOError("CORRUPT", `tag ${entry.tag} points to no new directory`);
      }
      children.push(yield* this.directory(yield* parseIfd(position, this.#layout, this.#guards), depth));
    }
    return children;
  }
}

/**
 * Reads the values of an IFD, and of those that it points to. Broken fields are left out, and so are those that say
 * where image data lies, which would be untrue anywhere else.
 */
export const parseDirectory = (ifd: Ifd, layout: Layout, guards: ParseGuards): Parser<Directory> =>
  new DirectoryWalk(layout, guards).directory(ifd, 0);

export function parseFromBytes<T>(parser: Parser<T>, bytes: Uint8Array): T {
  let step = parser.next();
  while (!step.done) step = parser.next(bytes.subarray(step.value.position, step.value.position + step.value.length));
  return step.value;
}

/** Runs a parser on a stream. */
export async function parseFromStream<T>(
  parser: Parser<T>,
  input: { readAt(position: number, length: number): Promise<Uint8Array> },
): Promise<T> {
  let step = parser.next();
  while (!step.done) step = parser.next(await input.readAt(step.value.position, step.value.length));
  return step.value;
}
