import {
  type BufferedImage,
  ByteArrayImageOutputStream,
  type ImageIOInstance,
  type ImageWriter,
  type ImageWriterSpi,
  type Rectangle,
  type RenderedImage,
  type WriteOptions,
} from "@scanline/core";
import { type CodecOptions, loadCodec } from "../codec.js";
import { listenerFor } from "../events.js";
import type { Meddling, Rig } from "../interruptions.js";
import { copyOf, expectImage, type Tolerance } from "../pixels.js";

/** An image for a writer, and how to write it. */
export interface WriterSample {
  readonly name: string;
  readonly image: BufferedImage;
  /** Added to every write: compression, tiling, the format's own options. */
  readonly param?: WriteOptions;
  /** What the file must look like when the format cannot hold `image`, say its transparency. Default: `image`. */
  readonly expected?: BufferedImage;
  /** In place of the contract's tolerance. */
  readonly tolerance?: Tolerance;
}

/** The options of {@link writerContract}. */
export interface WriterContractOptions extends CodecOptions {
  readonly samples: readonly WriterSample[];
  /** How far what a lossy writer wrote may be from the image. Default: not at all. */
  readonly tolerance?: Tolerance;
}

/** An image that is not in memory, and whose every pull waits for `onPull`. */
export function lazyImage(image: BufferedImage, onPull?: (area?: Rectangle) => unknown): RenderedImage {
  const { width, height, type } = image;
  async function getData(area?: Rectangle) {
    await onPull?.(area);
    return image.getData(area);
  }
  return { width, height, type, getData };
}

/** A writer, and the readers that judge what it writes. */
export class WriterCodec {
  readonly options: WriterContractOptions;
  readonly io: ImageIOInstance;
  readonly provider: ImageWriterSpi;

  private constructor(options: WriterContractOptions, io: ImageIOInstance, provider: ImageWriterSpi) {
    this.options = options;
    this.io = io;
    this.provider = provider;
  }

  static async prepare(options: WriterContractOptions): Promise<WriterCodec> {
    const { io, provider } = await loadCodec("writer", options);
    return new WriterCodec(options, io, provider);
  }

  create(): Promise<ImageWriter> {
    return this.provider.createWriterInstance();
  }

  /** The file that a writer, by default a new one, makes of an image. */
  async encode(image: RenderedImage, param?: WriteOptions, given?: ImageWriter): Promise<Uint8Array> {
    const writer = given ?? (await this.create());
    const output = new ByteArrayImageOutputStream();
    writer.setOutput(output);
    await writer.write(image, param);
    return output.toBytes();
  }

  /** Reads a file back. What was just written must give no warning. */
  decode(bytes: Uint8Array, imageIndex = 0): Promise<BufferedImage> {
    return this.io.read(bytes, {
      imageIndex,
      onWarning({ warning }) {
        throw new Error(`reading the file back gives a warning: ${warning}`);
      },
    });
  }
}

/** A writer and one sample, with the plain round trip that every other way of writing it is compared with. */
export class WriterSubject {
  readonly codec: WriterCodec;
  readonly sample: WriterSample;
  readonly file: Uint8Array;
  readonly decoded: BufferedImage;

  private constructor(codec: WriterCodec, sample: WriterSample, file: Uint8Array, decoded: BufferedImage) {
    this.codec = codec;
    this.sample = sample;
    this.file = file;
    this.decoded = decoded;
  }

  static async prepare(options: WriterContractOptions, sample: WriterSample): Promise<WriterSubject> {
    const codec = await WriterCodec.prepare(options);
    const file = await codec.encode(copyOf(sample.image), sample.param);
    return new WriterSubject(codec, { tolerance: options.tolerance, ...sample }, file, await codec.decode(file));
  }

  /** A copy of the sample's image, so that a writer that changes it cannot spoil other checks. */
  image(): BufferedImage {
    return copyOf(this.sample.image);
  }

  param(param?: WriteOptions): WriteOptions {
    return { ...this.sample.param, ...param };
  }

  async roundTrip(image: RenderedImage, param?: WriteOptions, writer?: ImageWriter): Promise<BufferedImage> {
    return this.codec.decode(await this.codec.encode(image, this.param(param), writer));
  }

  async expectFile(bytes: Uint8Array): Promise<void> {
    expectImage(await this.codec.decode(bytes), this.decoded);
  }

  async rig(): Promise<Rig> {
    let current: Meddling = {};
    const writer = await this.codec.create();
    writer.addIIOWriteProgressListener(listenerFor((event) => current.ear?.(event)));
    return {
      pulse: "imageProgress",
      abort: () => writer.abort(),
      run: (meddling) => {
        current = meddling;
        const image = lazyImage(this.sample.image, meddling.gate);
        return this.codec.encode(image, this.param({ signal: meddling.signal }), writer);
      },
      expectUsable: async () => {
        current = {};
        expectImage(await this.roundTrip(this.image(), {}, writer), this.decoded);
      },
    };
  }
}
