import type { ReadContext } from "@scanline/core";
import type { DecodeWorkspace } from "./kernels.js";
import type { MarkerReader } from "./marker-reader.js";

/** `MAX_APPEND` of the kernels. */
const STAGE_BYTES = 1 << 15;

/** Feeds the kernels a scan's entropy-coded data, one restart interval at a time. */
export class ScanData {
  readonly #workspace: DecodeWorkspace;
  readonly #reader: MarkerReader;
  readonly #context: ReadContext;
  /** Holds a range of the file, which may serve many short intervals. */
  readonly #stage: number;
  #stageStart = 0;
  #stageEnd = 0;
  /** The kernels have all the data of the interval. */
  hasEnded = false;
  /** The file has ended. */
  isTruncated = false;

  constructor(workspace: DecodeWorkspace, reader: MarkerReader, context: ReadContext) {
    this.#workspace = workspace;
    this.#reader = reader;
    this.#context = context;
    this.#stage = workspace.allocate(STAGE_BYTES);
  }

  beginInterval(maxMcuBytes: number): void {
    this.#workspace.kernels.restart(maxMcuBytes);
    this.hasEnded = false;
  }

  /** Bytes that the interval did not use are reported as stray at the next marker. */
  endInterval(): void {
    this.#reader.addStray(Math.max(0, this.#workspace.kernels.bitsLeft() >> 3));
    this.#workspace.kernels.restart(0);
  }

  /** Gives the kernels more, or tells them that there is no more. False when that takes a {@link ScanData.fetch}. */
  topUp(): boolean {
    const reader = this.#reader;
    if (reader.numBuffered < 2 && !this.isTruncated) return false;
    if (this.#stageEnd - reader.position < 2) this.#restage();
    const { kernels } = this.#workspace;
    const toAddress = this.#stage - this.#stageStart;
    reader.position = kernels.appendData(reader.position + toAddress, this.#stageEnd + toAddress) - toAddress;
    const isAtMarker = this.#stageEnd - reader.position >= 2;
    this.hasEnded = isAtMarker || this.isTruncated;
    if (this.hasEnded) kernels.endData();
    return true;
  }

  /** Waits for more of the file, and lets go of what has been decoded. */
  async fetch(): Promise<void> {
    const { input } = this.#context;
    await input.seek(this.#reader.position);
    await input.flush();
    this.isTruncated = !(await this.#reader.fill(2));
  }

  #restage(): void {
    const bytes = this.#reader.buffered.subarray(0, STAGE_BYTES);
    this.#workspace.bytes.set(bytes, this.#stage);
    this.#stageStart = this.#reader.position;
    this.#stageEnd = this.#stageStart + bytes.length;
  }
}
