import type { ReadContext } from "@scanline/core";
import { isDamage } from "@scanline/core/support";
import type { WebPMetadata } from "../metadata.js";
import { type ChunkLocation, walkChunks } from "../riff.js";

const METADATA_CHUNKS = ["ICCP", "EXIF", "XMP "];
// libvips and others copy JPEG's identifier into the chunk, which RFC 9649 does not provide for.
const EXIF_IDENTIFIER = "Exif\0\0";

function withoutIdentifier(exif: Uint8Array): Uint8Array {
  const start = String.fromCharCode(...exif.subarray(0, EXIF_IDENTIFIER.length));
  return start === EXIF_IDENTIFIER ? exif.slice(EXIF_IDENTIFIER.length) : exif;
}

/** Collects a file's first ICCP, EXIF and XMP chunk. */
export class MetadataChunks {
  readonly #locations = new Map<string, ChunkLocation>();
  readonly #payloads = new Map<string, Uint8Array>();
  #metadata: WebPMetadata | undefined;

  /**
   * Takes note of any chunk. A forward-only stream may discard it before the metadata is asked for, so it is read at
   * once if the limit allows.
   */
  async add(chunk: ChunkLocation, context: ReadContext): Promise<void> {
    const { fourCC, size } = chunk;
    if (!METADATA_CHUNKS.includes(fourCC) || size === 0) return;
    if (!this.#locations.has(fourCC)) this.#locations.set(fourCC, chunk);
    if (this.#totalSize <= context.limits.maxMetadataBytes) await this.#load(context);
  }

  /** The metadata, with that of the chunks from `start` to `end`. Damage costs only the chunks after it. */
  async read(context: ReadContext, start: number, end: number): Promise<WebPMetadata> {
    const checkSize = () => context.checkLimit("maxMetadataBytes", this.#totalSize, "the metadata");
    checkSize();
    if (this.#metadata) return this.#metadata;
    try {
      await this.#load(context);
      for await (const chunk of walkChunks(context.input, start, end)) {
        await this.add(chunk, context);
        checkSize();
      }
    } catch (error) {
      if (!isDamage(error)) throw error;
      // A cancellation may have any reason, and is no fault of the file.
      await context.checkpoint();
      context.warn("broken-metadata", "metadata may be missing: {reason}", { reason: error.reason });
    }
    const [iccProfile, exif, xmp] = METADATA_CHUNKS.map((fourCC) => this.#payloads.get(fourCC));
    this.#metadata = { iccProfile, exif: exif && withoutIdentifier(exif), xmp: xmp && new TextDecoder().decode(xmp) };
    return this.#metadata;
  }

  get #totalSize(): number {
    return [...this.#locations.values()].reduce((sum, { size }) => sum + size, 0);
  }

  async #load({ input }: ReadContext): Promise<void> {
    for (const { fourCC, offset, size } of this.#locations.values()) {
      if (!this.#payloads.has(fourCC))
        this.#payloads.set(fourCC, new Uint8Array(await input.readFullyAt(offset, size)));
    }
  }
}
