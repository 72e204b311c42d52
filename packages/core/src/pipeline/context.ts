import type { RenderedImage } from "../image/rendered-image.js";
import { checkLimit, type Limits } from "../limits.js";
import type { WriteOptions } from "../param/write-param.js";
import type { ImageReader } from "../read/image-reader.js";
import { requireReader, requireWriter } from "../registry/lookup.js";
import type { ExtensionSpi } from "../registry/providers.js";
import type { IIORegistry } from "../registry/registry.js";
import { ByteArrayImageInputStream, ByteArrayImageOutputStream } from "../stream/byte-array-streams.js";
import type { Operation } from "./operation.js";

/** Values for the `{name}` placeholders in a warning. */
export type WarningValues = Readonly<Record<string, string | number>>;

/** What core gives a codec for the duration of one call. Its functions may be destructured. */
export interface CodecContext {
  readonly limits: Limits;
  /** Throws `LIMIT_EXCEEDED` when `amount` is over the limit. `what` starts the message. Call it before allocating. */
  checkLimit(name: keyof Limits, amount: number, what: string): void;
  /** Reports a problem that does not stop the operation. `code` is stable and in kebab case. Repeats are dropped. */
  warn(code: string, message: string, values?: WarningValues): void;
  /** Lets the event loop turn and throws on cancellation, as every stream access and every block of pixels does. */
  checkpoint(): Promise<void>;
  /** A reader for a file of another format inside this one. It shares this call's limits, warnings and cancellation. */
  openEmbedded(formatName: string, bytes: Uint8Array): Promise<ImageReader>;
  /** Encodes a file of another format to go inside this one. */
  encodeEmbedded(formatName: string, image: RenderedImage, options?: WriteOptions): Promise<Uint8Array>;
  /** What other packages add to a format, such as compressions for TIFF, the preferred first. */
  getExtensions(formatName: string): ExtensionSpi[];
}

export function createContext(operation: Operation, registry: IIORegistry, warn: CodecContext["warn"]): CodecContext {
  const { limits } = operation;
  const warningOccurred = ({ code, warning }: { code: string; warning: string }) => warn(code, warning);
  return {
    limits,
    warn,
    checkLimit: (name, amount, what) => checkLimit(limits, name, amount, what),
    checkpoint: () => operation.checkpoint(),
    getExtensions: (formatName) => registry.getExtensions(formatName),
    async openEmbedded(formatName, bytes) {
      const reader = await requireReader(registry, formatName);
      reader.setDefaults({ limits, signal: operation.signal });
      reader.addIIOReadWarningListener({ warningOccurred });
      reader.setInput(new ByteArrayImageInputStream(bytes));
      return reader;
    },
    async encodeEmbedded(formatName, image, options) {
      const writer = await requireWriter(registry, formatName);
      const output = new ByteArrayImageOutputStream();
      writer.setDefaults({ limits, signal: operation.signal });
      writer.addIIOWriteWarningListener({ warningOccurred });
      writer.setOutput(output);
      await writer.write(image, options);
      return output.toBytesInSteps();
    },
  };
}
