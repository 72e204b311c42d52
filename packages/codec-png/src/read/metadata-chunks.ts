import type { ReadContext } from "@scanline/core";
import { concatBytes, isDamage } from "@scanline/core/support";
import { inflateStream } from "@scanline/deflate";
import { verifiedData } from "../chunk.js";
import { decodeChunk, type Inflater, type MetadataDraft } from "../metadata/decode.js";
import type { PNGMetadata } from "../metadata/types.js";
import type { ChunkHead, ChunkSource } from "./chunk-source.js";
import { endsEarly } from "./faults.js";
import type { Header } from "./header.js";

/** Charged for each chunk on top of its data, so that empty ones count too. */
const CHUNK_OVERHEAD_BYTES = 32;
const COMPRESSIBLE_TYPES = ["zTXt", "iTXt", "iCCP"];
/** Deflate takes at least two bits for 258 bytes. */
const MAX_EXPANSION = 1032;
const TYPICAL_EXPANSION = 8;

interface HeldChunk {
  readonly head: ChunkHead;
  readonly isAfterPixels: boolean;
  /** Not kept once `maxMetadataBytes` is reached. A later call with a higher limit reads them from the file. */
  readonly bytes?: Uint8Array;
}

/** Collects the ancillary chunks of a file as it is read, and decodes them when metadata is asked for. */
export class MetadataChunks {
  readonly #header: Header;
  readonly #source: ChunkSource;
  readonly #chunks: HeldChunk[] = [];
  #numBytes = 0;
  #decoded: { readonly numChunks: number; readonly metadata: PNGMetadata } | undefined;

  constructor(source: ChunkSource, header: Header) {
    this.#source = source;
    this.#header = header;
  }

  get numChunks(): number {
    return this.#chunks.length;
  }

  /** What was last decoded. */
  get latest(): PNGMetadata | undefined {
    return this.#decoded?.metadata;
  }

  /** Whether chunks have come since the metadata was last decoded. */
  get isOutdated(): boolean {
    return this.#decoded !== undefined && this.#decoded.numChunks < this.numChunks;
  }

  /** Exceeding the limit is not an error yet, since the metadata may never be asked for. */
  async collect(head: ChunkHead, { input, limits }: ReadContext, isAfterPixels = false): Promise<void> {
    const source = this.#source;
    const numBytes = this.#numBytes + head.length + CHUNK_OVERHEAD_BYTES;
    if (numBytes <= limits.maxMetadataBytes)
      this.#chunks.push({ head, isAfterPixels, bytes: new Uint8Array(await source.readChunk(input, head)) });
    else if ((await source.read(input, head.end - 1, 1)).length > 0) this.#chunks.push({ head, isAfterPixels });
    else throw endsEarly(`inside the ${head.type} chunk`, head.offset);
    this.#numBytes = numBytes;
  }

  async decode(context: ReadContext): Promise<PNGMetadata> {
    const { numChunks } = this;
    context.checkLimit("maxMetadataBytes", this.#numBytes, "the metadata");
    if (this.#decoded?.numChunks === numChunks) return this.#decoded.metadata;
    if (this.#numBytes * MAX_EXPANSION > context.limits.maxMetadataBytes) await this.#checkInflatedSize(context);
    const metadata = await this.#decodeEach(this.#chunks.slice(), context, async (compressed) => {
      const parts: Uint8Array[] = [];
      await inflateEach(compressed, context, (part) => parts.push(part.slice()));
      return concatBytes(parts);
    });
    this.#decoded = { numChunks, metadata };
    return metadata;
  }

  /** Inflates without keeping anything, so that a bomb is refused before its memory is taken. */
  async #checkInflatedSize(context: ReadContext): Promise<void> {
    let numBytes = this.#numBytes;
    const compressible = this.#chunks.filter(({ head }) => COMPRESSIBLE_TYPES.includes(head.type));
    await this.#decodeEach(compressible, { ...context, warn() {} }, async (compressed) => {
      await inflateEach(compressed, context, ({ length }) => {
        numBytes += length;
        context.checkLimit("maxMetadataBytes", numBytes, "the metadata");
      });
      return new Uint8Array();
    });
  }

  async #decodeEach(chunks: readonly HeldChunk[], context: ReadContext, inflate: Inflater): Promise<PNGMetadata> {
    const { colorType, bitDepth, interlace } = this.#header;
    const metadata: MetadataDraft = { IHDR: { colorType, bitDepth, interlace } };
    for (const { head, isAfterPixels, bytes } of chunks) {
      const data = verifiedData(bytes ?? (await this.#source.readChunk(context.input, head)));
      try {
        if (data)
          await decodeChunk(metadata, { type: head.type, data, ...(isAfterPixels && { isAfterPixels }) }, inflate);
        else context.warn("bad-crc", `the ${head.type} chunk has a wrong CRC, and was ignored`);
      } catch (error) {
        if (!isDamage(error)) throw error;
        context.warn("broken-metadata", `the ${head.type} chunk was ignored: ${error.reason}`);
      }
      await context.checkpoint();
    }
    return metadata;
  }
}

async function inflateEach(compressed: Uint8Array, { checkpoint }: ReadContext, take: (part: Uint8Array) => void) {
  const expectedLength = compressed.length * TYPICAL_EXPANSION;
  for await (const part of inflateStream([compressed], { expectedLength, transient: true })) {
    take(part);
    await checkpoint();
  }
}
