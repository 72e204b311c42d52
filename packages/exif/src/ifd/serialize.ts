import { IIOError } from "@scanline/core";
import { DIRECTORY_TAGS } from "../tags.js";
import { type Directory, encodeNumbers, encodeText, FIELD_TYPES, type Field, fieldsOf } from "./fields.js";
import { type Layout, LONG, LONG8, offsetSize, SHORT, serializeOffset } from "./header.js";
import { type Entry, entrySize } from "./parse.js";

/** Where an IFD is to lie. */
export interface Placement {
  /** An even position in the file. */
  readonly position: number;
  /** The position of the next IFD. Default: 0. */
  readonly next?: number;
  /** Entries of the same file to repeat as they are, unless the directory has their tags. */
  readonly kept?: Iterable<Entry>;
}

/** An IFD, followed by its values and sub-IFDs. Its length is even. */
export interface SerializedIfd {
  readonly bytes: Uint8Array;
  /** Where in the file its pointer to the next IFD lies. */
  readonly nextPointer: number;
}

const IFD = 13;
const IFD8 = 18;
const MAX_SHORT = 0xffff;
/** A maker note keeps its position at the price of no more padding than a JPEG segment holds. */
const MAX_PADDING = 0x10000;

const even = (size: number): number => size + (size % 2);

const invalid = (tag: number): IIOError => new IIOError("ILLEGAL_ARGUMENT", `tag ${tag} is not a valid field`);

function* allFields(directory: Directory): Generator<Field> {
  for (const [tag, field] of fieldsOf(directory)) {
    if (!isValid(tag, field)) throw invalid(tag);
    yield field;
    if (field.type === "ifd") for (const child of field.value) yield* allFields(child);
  }
}

function codeOf(name: Field["type"]): number {
  return Number(Object.keys(FIELD_TYPES).find((code) => FIELD_TYPES[Number(code)]!.name === name));
}

function isValid(tag: number, { type, value }: Field): boolean {
  const fieldType = FIELD_TYPES[codeOf(type)];
  if (!fieldType || (tag & MAX_SHORT) !== tag) return false;
  if (type === "ascii" || type === "utf8") return typeof value === "string";
  if (typeof value !== "object" || value?.length % (fieldType.parts ?? 1) !== 0) return false;
  if (type === "ifd") return value.every((child) => typeof child === "object" && child !== null);
  return !type.endsWith("long8") || value.every((item) => Number.isInteger(Number(item)));
}

/** Lays out one IFD and all that it points to, around the one value that must stay where it was. */
class IfdWriter {
  readonly #layout: Layout;
  readonly #start: number;
  readonly #parts: [position: number, bytes: Uint8Array][] = [];
  #pinned: { field: Field; start: number; end: number } | undefined;
  #end: number;

  constructor(layout: Layout, start: number) {
    this.#layout = layout;
    this.#start = start;
    this.#end = start;
  }

  write(directory: Directory, { next = 0, kept = [] }: Placement): SerializedIfd {
    const fields = [...allFields(directory)];
    const entries = [...kept].filter(({ tag }) => !directory[tag]);
    const table = this.#allocateTable(fieldsOf(directory).length + entries.length);
    for (const field of fields) this.#pin(field);
    this.#fillTable(table, directory, entries, next);
    const bytes = new Uint8Array(Math.max(this.#end, this.#pinned?.end ?? 0) - this.#start);
    for (const [position, part] of this.#parts) bytes.set(part, position - this.#start);
    return { bytes, nextPointer: this.#start + table.length - offsetSize(this.#layout) };
  }

  #pin(field: Field): void {
    const start = "position" in field ? field.position : undefined;
    if (this.#pinned || !start || start < this.#end || start > this.#end + MAX_PADDING) return;
    if (field.value.length > offsetSize(this.#layout))
      this.#pinned = { field, start, end: even(start + field.value.length) };
  }

  #place(bytes: Uint8Array, field?: Field): number {
    const pinned = this.#pinned;
    if (pinned && pinned.field === field) {
      this.#parts.push([pinned.start, bytes]);
      return pinned.start;
    }
    const collides = pinned && this.#end < pinned.end && this.#end + bytes.length > pinned.start;
    const position = collides ? pinned.end : this.#end;
    this.#parts.push([position, bytes]);
    this.#end = even(position + bytes.length);
    return position;
  }

  #integer(value: number, type: number): Uint8Array {
    return encodeNumbers([value], FIELD_TYPES[type]!, this.#layout.littleEndian);
  }

  #allocateTable(numEntries: number): Uint8Array {
    const count = this.#integer(numEntries, this.#layout.bigTiff ? LONG8 : SHORT);
    const table = new Uint8Array(count.length + numEntries * entrySize(this.#layout) + offsetSize(this.#layout));
    table.set(count);
    this.#place(table);
    return table;
  }

  #fillTable(table: Uint8Array, directory: Directory, kept: readonly Entry[], next: number): void {
    const added = fieldsOf(directory).map(([tag, field]) => ({ tag, bytes: this.#entry(tag, field) }));
    const entries = [...added, ...kept].sort((a, b) => a.tag - b.tag);
    const size = entrySize(this.#layout);
    const end = table.length - offsetSize(this.#layout);
    for (const [i, { bytes }] of entries.entries()) table.set(bytes, end - (entries.length - i) * size);
    table.set(serializeOffset(next, this.#layout), end);
  }

  #child(directory: Directory): number {
    const table = this.#allocateTable(fieldsOf(directory).length);
    const [position] = this.#parts.at(-1)!;
    this.#fillTable(table, directory, [], 0);
    return position;
  }

  #typeOf(tag: number, field: Field): number {
    if (field.type !== "ifd") return codeOf(field.type);
    return this.#layout.bigTiff ? IFD8 : DIRECTORY_TAGS.includes(tag) ? LONG : IFD;
  }

  #encode(field: Field, code: number): Uint8Array {
    const { type, value } = field;
    if (type === "ascii" || type === "utf8") return encodeText(field);
    if (type === "byte" || type === "undefined") return new Uint8Array(value);
    const numbers = type === "ifd" ? value.map((child) => this.#child(child)) : (value as readonly number[]);
    return encodeNumbers(numbers, FIELD_TYPES[code]!, this.#layout.littleEndian);
  }

  #entry(tag: number, field: Field): Uint8Array {
    const layout = this.#layout;
    const code = this.#typeOf(tag, field);
    const { size, parts = 1 } = FIELD_TYPES[code]!;
    const value = this.#encode(field, code);
    const entry = new Uint8Array(entrySize(layout));
    entry.set(encodeNumbers([tag, code], FIELD_TYPES[SHORT]!, layout.littleEndian));
    entry.set(serializeOffset(value.length / size / parts, layout), entry.length - 2 * offsetSize(layout));
    const isInline = value.length <= offsetSize(layout);
    entry.set(isInline ? value : serializeOffset(this.#place(value, field), layout), entry.length - offsetSize(layout));
    return entry;
  }
}

/** Serializes a directory. Throws `ILLEGAL_ARGUMENT` when a field's value does not fit its type. */
export const serializeIfd = (directory: Directory, layout: Layout, placement: Placement): SerializedIfd =>
  new IfdWriter(layout, placement.position).write(directory, placement);
