import type { FramePlacement, ReadContext } from "@scanline/core";
import type { ByteCursor } from "@scanline/core/support";
import {
  Application,
  DISPOSAL_METHODS,
  DISPOSAL_SHIFT,
  Label,
  LOOP_SUB_BLOCK,
  MS_PER_DELAY_UNIT,
  TRANSPARENCY_FLAG,
  XMP_TRAILER,
} from "../format.js";
import { skipSubBlocks, uint16At } from "./sub-blocks.js";

/** Section 23. */
export interface GraphicControl {
  readonly disposal: FramePlacement["disposal"];
  readonly delayMs: number;
  readonly transparentIndex: number | undefined;
}

const CONTROL_SIZE = 4;
const APPLICATION_ID_SIZE = 11;
/** What an entry costs beyond its bytes, so that a flood of empty ones meets the limit too. */
const ENTRY_BYTES = 32;
/** Early drafts of the standard had 4 for this, and browsers still take it. */
const OLD_RESTORE_TO_PREVIOUS = 4;

/** The extensions between two frames. They are read at once, so that a pipe need not keep their bytes. */
export class Extensions {
  control: GraphicControl | undefined;
  loopCount: number | undefined;
  iccProfile: Uint8Array | undefined;
  xmp: string | undefined;
  readonly comments: string[] = [];
  /** The size of the metadata. */
  numBytes = 0;
  /** False when some of it was over the limit, and left out. */
  isWhole = true;

  /** Reads the extension whose label is next. */
  async read(cursor: ByteCursor, context: ReadContext): Promise<void> {
    const [label, size = 0] = await cursor.take(2, "an extension");
    const start = cursor.position - 1;
    const first = await cursor.take(size, "an extension");
    const rest = { position: cursor.position, hasEnded: size === 0 };
    const id = label === Label.APPLICATION && size === APPLICATION_ID_SIZE ? String.fromCharCode(...first) : null;
    if (id === Application.LOOP || id === Application.OLD_LOOP) this.#readLoop(await cursor.peek(1 + 3));
    await skipSubBlocks(cursor, rest, "an extension");
    const load = (from: number) => this.#load(from, rest.position - 1, context);
    if (label === Label.GRAPHIC_CONTROL && size >= CONTROL_SIZE) this.control = parseControl(first);
    // The control block belonged to the text, which no browser draws.
    else if (label === Label.PLAIN_TEXT) this.control = undefined;
    else if (label === Label.COMMENT) this.#addComment(joinSubBlocks(await load(start)));
    else if (id === Application.ICC) this.iccProfile ??= nonEmpty(joinSubBlocks(await load(start + 1 + size)));
    else if (id === Application.XMP) this.xmp ??= parseXmp(await load(start + 1 + size));
  }

  #readLoop(block: Uint8Array): void {
    if (block.length < 4 || block[0]! < 3 || block[1] !== LOOP_SUB_BLOCK) return;
    // The file counts the repeats after the first showing.
    const repeats = uint16At(block, 2);
    this.loopCount ??= repeats === 0 ? 0 : repeats + 1;
  }

  #addComment(bytes: Uint8Array): void {
    if (bytes.length > 0) this.comments.push(decodeText(bytes));
  }

  /** The limit is reported only when the metadata is asked for. */
  async #load(start: number, end: number, { input, limits }: ReadContext): Promise<Uint8Array> {
    this.numBytes += end - start + ENTRY_BYTES;
    this.isWhole = this.numBytes <= limits.maxMetadataBytes;
    return this.isWhole ? input.readFullyAt(start, end - start) : new Uint8Array(0);
  }
}

function parseControl(block: Uint8Array): GraphicControl {
  const method = (block[0]! >> DISPOSAL_SHIFT) & 7;
  const restoresPrevious = method === DISPOSAL_METHODS.previous || method === OLD_RESTORE_TO_PREVIOUS;
  return {
    disposal: restoresPrevious ? "previous" : method === DISPOSAL_METHODS.background ? "background" : "none",
    delayMs: uint16At(block, 1) * MS_PER_DELAY_UNIT,
    transparentIndex: block[0]! & TRANSPARENCY_FLAG ? block[3] : undefined,
  };
}

const nonEmpty = (bytes: Uint8Array) => (bytes.length > 0 ? bytes : undefined);

function joinSubBlocks(blocks: Uint8Array): Uint8Array {
  const joined = new Uint8Array(blocks.length);
  let length = 0;
  for (let at = 0; at < blocks.length; at += blocks[at]! + 1) {
    joined.set(blocks.subarray(at + 1, at + 1 + blocks[at]!), length);
    length += blocks[at]!;
  }
  return joined.slice(0, length);
}

/** Some programs leave out the trailer, and store XMP in sub-blocks like any other data. */
function parseXmp(bytes: Uint8Array): string | undefined {
  const end = bytes.length - XMP_TRAILER.length;
  const hasTrailer = XMP_TRAILER.every((byte, i) => byte === bytes[end + i]);
  return new TextDecoder().decode(hasTrailer ? bytes.subarray(0, end) : joinSubBlocks(bytes)) || undefined;
}

/** The standard asks for ASCII. Real files hold UTF-8, or else a Windows code page. */
function decodeText(bytes: Uint8Array): string {
  const text = new TextDecoder().decode(bytes);
  return text.includes("\ufffd") ? new TextDecoder("latin1").decode(bytes) : text;
}
