import { ByteArrayImageInputStream, type ImageInputStream } from "@scanline/core";
import { type Check, type Clauses, type ContractOptions, checksOf, type Trial } from "../check.js";
import { expect, expectBytes, expectCode } from "../expect.js";
import { type Random, range } from "../random.js";
import { expectLikeModel, READS } from "./model.js";

/** The options of {@link inputStreamContract}. */
export interface InputStreamContractOptions extends ContractOptions {
  /** What to call the stream in the names of the checks. */
  readonly name: string;
  /**
   * Opens a new stream over `bytes`. The kit closes it.
   * @param chunks - The same bytes, split at random and with empty pieces, for a source that delivers them in turn.
   */
  open(bytes: Uint8Array, chunks: readonly Uint8Array[]): ImageInputStream | Promise<ImageInputStream>;
}

type Subject = InputStreamContractOptions;

/** Longer than the blocks and buffers that streams tend to have. */
const LONG = 1_200_003;
const LENGTHS = [0, 1, 257, 65_536, LONG];
const NUM_OVERLAPPING = 24;
const TERABYTE = 2 ** 40;

function split(bytes: Uint8Array, random: Random): Uint8Array[] {
  const chunks: Uint8Array[] = [];
  for (let start = 0; start < bytes.length; ) {
    const end = start + random.integer(0, random.oneOf([2, 100, Math.ceil(bytes.length / 8)]));
    chunks.push(bytes.slice(start, end));
    start = end;
  }
  return chunks;
}

async function withStream(
  subject: Subject,
  { random, step }: Trial,
  length: number,
  work: (stream: ImageInputStream, bytes: Uint8Array) => Promise<void>,
): Promise<void> {
  const bytes = random.bytes(length);
  await step(`${length} bytes`, async () => {
    const stream = await subject.open(bytes.slice(), split(bytes, random));
    try {
      await work(stream, bytes);
    } finally {
      await stream.close();
    }
  });
}

const CLAUSES: Clauses<Subject> = {
  async "gives all the bytes, and then the end"(subject, trial) {
    for (const length of LENGTHS) {
      await withStream(subject, trial, length, async (stream, bytes) => {
        const expectLength = async () => expect([-1, length].includes(await stream.length()), "length() is wrong");
        await expectLength();
        // A false length in a file must not cost memory.
        expectBytes(await stream.readBytes(TERABYTE), bytes, "reading a terabyte");
        expect((await stream.read()) === -1, "read() at the end is not -1");
        await stream.seek(length + TERABYTE);
        await expectCode("EOF", () => stream.readInt());
        await expectLength();
      });
    }
  },

  async "answers random calls as a byte array does"(subject, trial) {
    for (const length of LENGTHS) {
      await withStream(subject, trial, length, (stream, bytes) =>
        expectLikeModel(stream, new ByteArrayImageInputStream(bytes), READS, trial),
      );
    }
  },

  "serves overlapping reads, and never reuses what it gave": (subject, trial) =>
    withStream(subject, trial, LONG, async (stream, bytes) => {
      const { random } = trial;
      const ranges = range(NUM_OVERLAPPING).map(() => [random.integer(0, LONG), random.integer(1, 9000)] as const);
      const results = await Promise.all(ranges.map(([position, length]) => stream.readAt(position, length)));
      while ((await stream.readBytes(LONG >> 3)).length > 0) await stream.flush();
      for (const [index, [position, length]] of ranges.entries()) {
        expectBytes(results[index]!, bytes.subarray(position, position + length), `readAt(${position}, ${length})`);
      }
    }),

  "refuses flushed positions, and everything once closed": (subject, trial) =>
    withStream(subject, trial, 257, async (stream, bytes) => {
      await stream.seek(100);
      await stream.flush();
      await expectCode("INDEX_OUT_OF_BOUNDS", () => stream.seek(99));
      await expectCode("INDEX_OUT_OF_BOUNDS", () => stream.readAt(99, 1));
      expectBytes(await stream.readBytes(10), bytes.subarray(100, 110), "the bytes after the flush");
      await stream.close();
      await expectCode("IO", () => stream.read());
      await expectCode("IO", () => stream.readAt(100, 1));
    }),
};

/** The checks that an input stream must pass. The kit makes the bytes. */
export function inputStreamContract(options: InputStreamContractOptions): Check[] {
  return checksOf(options.name, CLAUSES, async () => options, options);
}
