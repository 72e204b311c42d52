import { type EncodeJob, IIOError, ImageWriter, type SequenceEncoder, type WriteCapabilities } from "@scanline/core";
import { type EncodedEntry, encodeEntry, encodeFile } from "./encode.js";

const MAX_ENTRIES = 0xffff;
/** Offsets have 32 bits, and the directory takes up to a megabyte. */
const MAX_ENTRY_BYTES = 2 ** 32 - 2 ** 21;

/** Writes Windows icons. A sequence makes one icon of several sizes. */
export class ICOImageWriter extends ImageWriter {
  protected override readonly capabilities: WriteCapabilities = {
    compressionTypes: ["auto", "png", "none"],
    hasQuality: false,
    sequence: "sizes",
    defaultSizes: [16, 32, 48, 256],
    alpha: true,
    metadata: [],
    options: {},
  };

  protected async encode(job: EncodeJob): Promise<void> {
    await job.output.write(encodeFile([await encodeEntry(job)]));
  }

  /** The directory comes first in the file, so the entries are held until the last is known. */
  protected override async startSequence(): Promise<SequenceEncoder> {
    const entries: EncodedEntry[] = [];
    let numBytes = 0;
    return {
      async encode(job) {
        const entry = await encodeEntry(job);
        const total = numBytes + entry.bytes.length;
        job.checkLimit("maxImageBytes", total, "holding the icon's entries");
        if (entries.length === MAX_ENTRIES || total > MAX_ENTRY_BYTES) {
          throw new IIOError("UNSUPPORTED", `an icon holds at most ${MAX_ENTRIES} images and 4 GB`);
        }
        entries.push(entry);
        numBytes = total;
      },
      async end({ output }) {
        if (entries.length === 0) throw new IIOError("ILLEGAL_STATE", "a sequence needs at least one image");
        await output.write(encodeFile(entries));
      },
    };
  }
}
