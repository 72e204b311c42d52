import { concatBytes } from "@scanline/codec-support";
import type { ReadContext } from "@scanline/core";
import { inflate, inflateStream } from "@scanline/deflate";
import { verifiedData } from "../chunk.js";
import { decodeChunk, type MetadataDraft } from "../metadata/decode.js";
import type { PNGMetadata } from "../metadata/types.js";
import type { ChunkHead, ChunkSource } from "./chunk-source.js";
import { endsEarly, isDamage } from "./faults.js";
import type { Header } from "./header.js";

/** Charged for each chunk on top of its data, so that empty ones count too. */
const CHUNK_OVERHEAD_BYTES = 32;
/** Text up to this length is inflated at once. */
const SHORT_TEXT_BYTES = 32 * 1024;

/** Keeps the ancillary chunks of a file as they pass, and decodes them when metadata is asked for. */
export class MetadataChunks {
  readonly #header: Header;
  readonly #source: ChunkSource;
  /** Without their bytes once the limit was reached; a call with a higher one goes back for them. */
  readonly #chunks: { readonly head: ChunkHead; readonly bytes?: Uint8Array }[] = [];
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

  /** Passing the limit is no error yet, since the metadata may never be asked for. */
  async collect(head: ChunkHead, { input, limits }: ReadContext): Promise<void> {
    const source = this.#source;
    const numBytes = this.#numBytes + head.length + CHUNK_OVERHEAD_BYTES;
    if (numBytes <= limits.maxMetadataBytes)
      this.#chunks.push({ head, bytes: new Uint8Array(await source.readChunk(input, head)) });
    else if ((await source.read(input, head.end - 1, 1)).length > 0) this.#chunks.push({ head });
    else throw endsEarly(`inside the ${head.type} chunk`, head.offset);
    this.#numBytes = numBytes;
  }

  async decode(context: ReadContext): Promise<PNGMetadata> {
    const { numChunks } = this;
    let numBytes = 0;
    const charge = (count: number) => {
      numBytes += count;
      context.checkLimit("maxMetadataBytes", numBytes, "the metadata");
    };
    charge(this.#numBytes);
    if (this.#decoded?.numChunks === numChunks) return this.#decoded.metadata;
    const { colorType, bitDepth, interlace } = this.#header;
    const metadata: MetadataDraft = { IHDR: { colorType, bitDepth, interlace } };
    const expand = (data: Uint8Array) => inflateWithin(charge, data, context);
    for (const { head, bytes } of this.#chunks.slice()) {
      const data = verifiedData(bytes ?? (await this.#source.readChunk(context.input, head)));
      try {
        if (data) await decodeChunk(metadata, { type: head.type, data }, expand);
        else context.warn("bad-crc", `the ${head.type} chunk has a wrong CRC, and was ignored`);
      } catch (error) {
        if (!isDamage(error)) throw error;
        context.warn("broken-metadata", `the ${head.type} chunk was ignored: ${error.reason}`);
      }
      await context.checkpoint();
    }
    this.#decoded = { numChunks, metadata };
    return metadata;
  }
}

async function inflateWithin(charge: (count: number) => void, compressed: Uint8Array, { checkpoint }: ReadContext) {
  const { data, hasMore, fault } = await inflate(compressed, SHORT_TEXT_BYTES);
  if (!hasMore) {
    charge(data.length);
    if (fault) throw fault;
    return data.slice();
  }
  const parts: Uint8Array[] = [];
  for await (const part of inflateStream([compressed])) {
    charge(part.length);
    parts.push(part);
    await checkpoint();
  }
  return concatBytes(parts);
}
