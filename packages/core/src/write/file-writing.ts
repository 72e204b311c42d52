import { illegalState } from "../errors.js";
import type { IIOMetadata } from "../metadata/metadata.js";
import { type FileExtent, freeBefore } from "../pipeline/windows.js";
import type { EncodeJob, SequenceEncoder, WriteContext } from "./encode-job.js";
import { encodeImage } from "./encoding.js";
import { contextFor, type WriteCall } from "./write-call.js";
import { checkMetadata, type WriteSource } from "./write-source.js";

/** A writer's protected hooks for new files. */
export interface FileEncoder {
  encode(job: EncodeJob): Promise<void>;
  startSequence(context: WriteContext, streamMetadata: IIOMetadata | null): Promise<SequenceEncoder>;
  /** Whether a written file can be edited. If so, it is never flushed from a cache stream. */
  readonly isEditable: boolean;
}

interface Sequence {
  readonly encoder: SequenceEncoder;
  readonly file: FileExtent;
  readonly streamMetadata: IIOMetadata | null;
  numImages: number;
}

export function convertStreamMetadata({ host, options }: WriteCall, metadata: IIOMetadata | null | undefined) {
  const given = checkMetadata(metadata);
  return given && options.metadata !== null ? host.writer.convertStreamMetadata(given, options) : null;
}

function abandonIfCancelled({ host: { output }, operation }: WriteCall, { origin }: FileExtent): void {
  operation.onEnd(() => operation.isCancelled && output.abandon(origin));
}

/** Appends files, of one image or a sequence, to one output. */
export class FileWriting {
  /** The start of the file that edits apply to: the last file written, or else position 0. */
  origin = 0;
  readonly #encoder: FileEncoder;
  #sequence: Sequence | undefined;

  constructor(encoder: FileEncoder) {
    this.#encoder = encoder;
  }

  checkNoSequence(): void {
    if (this.#sequence) throw illegalState("a sequence is being written: call endWriteSequence first");
  }

  async write(call: WriteCall, streamMetadata: IIOMetadata | null | undefined, source: WriteSource): Promise<void> {
    const request = {
      source,
      imageIndex: 0,
      streamMetadata: convertStreamMetadata(call, streamMetadata),
      file: this.#startFile(call),
    };
    abandonIfCancelled(call, request.file);
    await encodeImage(call, request, async (job) => {
      await this.#encoder.encode(job);
      await this.#endFile(call, request.file);
    });
  }

  async startSequence(call: WriteCall, given: IIOMetadata | null | undefined): Promise<void> {
    const streamMetadata = convertStreamMetadata(call, given);
    const file = this.#startFile(call);
    await this.#flushBefore(call, call.host.output.getStreamPosition());
    const encoder = await this.#encoder.startSequence(contextFor(call, file), streamMetadata);
    this.#sequence = { encoder, file, streamMetadata, numImages: 0 };
  }

  async addToSequence(call: WriteCall, source: () => WriteSource): Promise<void> {
    const sequence = this.#requireSequence();
    const request = { ...sequence, source: source(), imageIndex: sequence.numImages };
    abandonIfCancelled(call, sequence.file);
    if (await encodeImage(call, request, (job) => sequence.encoder.encode(job))) sequence.numImages++;
  }

  async endSequence(call: WriteCall): Promise<void> {
    const { encoder, file, numImages } = this.#requireSequence();
    this.#sequence = undefined;
    abandonIfCancelled(call, file);
    await encoder.end(contextFor(call, file, Math.max(0, numImages - 1)));
    await this.#endFile(call, file);
  }

  #requireSequence(): Sequence {
    if (!this.#sequence) throw illegalState("no sequence is being written: call prepareWriteSequence first");
    return this.#sequence;
  }

  #startFile({ host: { output } }: WriteCall): FileExtent {
    this.checkNoSequence();
    this.origin = output.getStreamPosition() + (output.getBitOffset() === 0 ? 0 : 1);
    return { origin: this.origin, length: 0 };
  }

  async #endFile(call: WriteCall, { origin, length }: FileExtent): Promise<void> {
    const { output } = call.host;
    await output.seek(origin + length);
    await output.sync({ automatic: true });
    await this.#flushBefore(call, origin + length);
  }

  /** Sends on what a cache stream holds before `position`. */
  async #flushBefore({ host: { output }, operation }: WriteCall, position: number): Promise<void> {
    if (!this.#encoder.isEditable) await operation.race(freeBefore(output, position));
  }
}
