import type { BufferedImage, ImageInputStream, ImageReader, ImageReaderSpi, ReadOptions } from "@scanline/core";
import { type CodecOptions, loadCodec } from "../codec.js";
import { type Ear, listenerFor } from "../events.js";
import { expect } from "../expect.js";
import type { Meddling, Rig } from "../interruptions.js";
import { expectImage, type Tolerance } from "../pixels.js";
import { type InputScript, TestInput } from "../test-streams.js";
import { detectUnawaitedPuts } from "./spy.js";

/** A valid file for a reader. */
export interface ReaderSample {
  readonly name: string;
  /** The file, or a function that makes it when the first check runs. */
  readonly bytes: Uint8Array | (() => Uint8Array | Promise<Uint8Array>);
  /** What each of its images looks like, in any type. Without it, the reader is only held to its own full decode. */
  readonly expected?: readonly BufferedImage[];
  /** How far a lossy file may be from `expected`. */
  readonly tolerance?: Tolerance;
  /** Added to every read: the format's own options, `composite` or `sourceRenderSize`. */
  readonly param?: ReadOptions;
  /** How many bytes finding the first image's size may take. Default: half of the file, and at least 4096. */
  readonly headerBytes?: number;
  /** This file, unlike the format's others, gives no pixels until nearly all of it has been read. */
  readonly wholeImage?: boolean;
}

/** The options of {@link readerContract}. */
export interface ReaderContractOptions extends CodecOptions {
  readonly samples: readonly ReaderSample[];
}

/** Cutting a source into this many blocks lets a test stop a read anywhere, and keeps it quick. */
const NUM_BLOCKS = 32;

export function listen(reader: ImageReader, ear: Ear): void {
  reader.addIIOReadProgressListener(listenerFor(ear));
  reader.addIIOReadUpdateListener(listenerFor(ear));
}

/** A reader and one sample, with the full decode that every other way of reading it is compared with. */
export class ReaderSubject {
  readonly provider: ImageReaderSpi;
  readonly sample: ReaderSample;
  readonly bytes: Uint8Array;
  readonly images: BufferedImage[] = [];
  /** The codes of the warnings that the whole file gives. */
  readonly warnings = new Set<string>();

  private constructor(provider: ImageReaderSpi, sample: ReaderSample, bytes: Uint8Array) {
    this.provider = provider;
    this.sample = sample;
    this.bytes = bytes;
  }

  static async prepare(options: CodecOptions, sample: ReaderSample): Promise<ReaderSubject> {
    const { provider } = await loadCodec("reader", options);
    const bytes = typeof sample.bytes === "function" ? await sample.bytes() : sample.bytes;
    const subject = new ReaderSubject(provider, { wholeImage: options.wholeImage, ...sample }, new Uint8Array(bytes));
    const reader = await subject.open();
    reader.addIIOReadWarningListener({ warningOccurred: ({ code }) => subject.warnings.add(code) });
    // This comes first, since a put that nobody awaits makes other checks fail in ways that hide the cause.
    let missesAwait = false;
    detectUnawaitedPuts(reader, () => {
      missesAwait = true;
    });
    const images = await subject.readAll(reader).finally(() => {
      expect(!missesAwait, "decode ended without waiting for a job.put; await every call of it");
    });
    subject.images.push(...images);
    expect(subject.images.length > 0, "the reader finds no image");
    return subject;
  }

  get first(): BufferedImage {
    return this.images[0]!;
  }

  get blockSize(): number {
    return Math.ceil(this.bytes.length / NUM_BLOCKS);
  }

  /** A stream over a copy of the sample, so that a reader that changes it cannot spoil other checks. */
  input(script?: InputScript): ImageInputStream {
    return new TestInput(this.bytes.slice(), script);
  }

  async open(input = this.input(), seekForwardOnly = false): Promise<ImageReader> {
    const reader = await this.provider.createReaderInstance();
    reader.setInput(input, seekForwardOnly);
    return reader;
  }

  param(param?: ReadOptions): ReadOptions {
    return { ...this.sample.param, ...param };
  }

  async readAll(reader: ImageReader, param?: ReadOptions): Promise<BufferedImage[]> {
    const images: BufferedImage[] = [];
    for await (const { image } of reader.readAll(repeat(this.param(param)))) images.push(image);
    return images;
  }

  expectAll(images: readonly BufferedImage[]): void {
    expect(images.length === this.images.length, `there are ${images.length} images, not ${this.images.length}`);
    for (const [index, image] of images.entries()) expectImage(image, this.images[index]!);
  }

  async expectRead(reader: ImageReader, index: number): Promise<void> {
    expectImage(await reader.read(index, this.param()), this.images[index]!);
  }

  /** Works on the last image, which depends on the most state. */
  async rig(): Promise<Rig> {
    const index = this.images.length - 1;
    let current: Meddling = {};
    const reader = await this.open(this.input({ blockSize: this.blockSize, gate: () => current.gate?.() }));
    listen(reader, (event) => current.ear?.(event));
    return {
      pulse: "imageUpdate",
      abort: () => reader.abort(),
      run: (meddling) => {
        current = meddling;
        return reader.read(index, this.param({ signal: meddling.signal }));
      },
      expectUsable: () => {
        current = {};
        return this.expectRead(reader, index);
      },
    };
  }
}

function* repeat<T>(value: T): Generator<T> {
  for (;;) yield value;
}
