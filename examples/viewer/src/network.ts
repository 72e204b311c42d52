import { type ByteRange, type ImageInputStream, ImageInputStreamImpl } from "@scanline/core";

/** The simulated connection. */
export interface Network {
  readonly isSlow: boolean;
  /** Hears how many different bytes of the file have been read, and its length or -1. */
  onTraffic(bytesRead: number, length: number): void;
}

const PACKET_BYTES = 2048;
/** About 64 kB/s. */
const PACKET_MS = 32;

/** A stream that counts what is read from another and, on a slow network, makes each new packet wait its turn. */
export class MeteredStream extends ImageInputStreamImpl {
  readonly #source: ImageInputStream;
  readonly #network: Network;
  readonly #arrived = new Set<number>();
  readonly #waiting: { readonly packet: number; readonly arrive: () => void }[] = [];

  constructor(source: ImageInputStream, network: Network) {
    super();
    this.#source = source;
    this.#network = network;
  }

  override length(): Promise<number> {
    return this.#source.length();
  }

  override prefetch(ranges: readonly ByteRange[]): void {
    this.#source.prefetch(ranges);
  }

  protected async readBlock(position: number, length: number): Promise<Uint8Array> {
    const first = Math.floor(position / PACKET_BYTES);
    const { isSlow } = this.#network;
    if (isSlow && !this.#arrived.has(first)) await this.#waitFor(first);
    const wanted = isSlow ? Math.min(length, (first + 1) * PACKET_BYTES - position) : length;
    const bytes = await this.#source.readAt(position, wanted, 1);
    for (let packet = first; packet * PACKET_BYTES < position + bytes.length; packet++) this.#arrived.add(packet);
    const total = await this.length();
    this.checkClosed();
    this.#network.onTraffic(Math.min(this.#arrived.size * PACKET_BYTES, total < 0 ? Infinity : total), total);
    return bytes;
  }

  protected override release(): Promise<void> {
    return this.#source.close();
  }

  #waitFor(packet: number): Promise<void> {
    return new Promise((arrive) => {
      if (this.#waiting.push({ packet, arrive }) === 1) this.#sendNext();
    });
  }

  /** Earlier bytes go first, as in a download, also when a reader asks for several ranges at once. */
  #sendNext(): void {
    const deliver = () => {
      const next = this.#waiting.sort((a, b) => a.packet - b.packet).shift();
      next?.arrive();
      if (this.#waiting.length > 0) this.#sendNext();
    };
    setTimeout(deliver, PACKET_MS);
  }
}
