import { ByteArrayImageOutputStream, type ImageOutputStream } from "@scanline/core";
import { type Check, type Clauses, type ContractOptions, checksOf, type Trial } from "../check.js";
import { expectBytes, expectCode, expectEqual } from "../expect.js";
import { range } from "../random.js";
import { expectLikeModel, READS, WRITES } from "./model.js";

/** An empty stream, and the way to what came out of it. */
export interface OpenedOutput {
  readonly stream: ImageOutputStream;
  /** All that the destination received. Called after the stream's `commit`. */
  written(): Uint8Array | Promise<Uint8Array>;
}

/** The options of {@link outputStreamContract}. */
export interface OutputStreamContractOptions extends ContractOptions {
  /** What to call the stream in the names of the checks. */
  readonly name: string;
  /** Opens a new stream. The kit closes it. */
  open(): OpenedOutput | Promise<OpenedOutput>;
}

type Subject = OutputStreamContractOptions;
type Script = (stream: ImageOutputStream) => Promise<Uint8Array>;

const NUM_RANDOM_SCRIPTS = 4;
const BLOCK = 100_003;
const NUM_BLOCKS = 12;

/** Runs a script, which returns the bytes that the destination must end up with. */
function expectWritten(subject: Subject, { step }: Trial, label: string, script: Script): Promise<void> {
  return step(label, async () => {
    const output = await subject.open();
    try {
      const expected = await script(output.stream);
      await output.stream.commit();
      expectBytes(await output.written(), expected, "what the destination received");
    } finally {
      await output.stream.close();
    }
  });
}

const CLAUSES: Clauses<Subject> = {
  async "answers random calls as a byte array does"(subject, trial) {
    for (const index of range(NUM_RANDOM_SCRIPTS)) {
      await expectWritten(subject, trial, `script ${index}`, async (stream) => {
        const model = new ByteArrayImageOutputStream();
        await expectLikeModel<ImageOutputStream>(stream, model, [...READS, ...WRITES], trial);
        return model.toBytes();
      });
    }
  },

  async "delivers everything, flushed or not, from a buffer that is reused"(subject, trial) {
    await expectWritten(subject, trial, "nothing", async () => new Uint8Array(0));
    await expectWritten(subject, trial, "many blocks", async (stream) => {
      const bytes = trial.random.bytes(BLOCK * NUM_BLOCKS);
      const buffer = new Uint8Array(BLOCK);
      for (const index of range(NUM_BLOCKS)) {
        buffer.set(bytes.subarray(index * BLOCK, (index + 1) * BLOCK));
        await stream.write(buffer);
        buffer.fill(0);
        if (index % 5 === 0) await stream.flush();
      }
      return bytes;
    });
  },

  "fills a gap with zeros, and lets earlier bytes be patched": (subject, trial) =>
    expectWritten(subject, trial, "a gap", async (stream) => {
      const expected = new Uint8Array(BLOCK + 1);
      await stream.seek(BLOCK);
      expectEqual(await stream.length(), 0, "the length after a seek alone");
      await stream.write(7);
      expectBytes(await stream.readAt(0, BLOCK), expected.subarray(0, BLOCK), "the gap");
      await stream.seek(1);
      await stream.write(9);
      return expected.fill(9, 1, 2).fill(7, BLOCK);
    }),

  "refuses flushed positions, and everything once closed": (subject, trial) =>
    expectWritten(subject, trial, "two bytes", async (stream) => {
      const bytes = Uint8Array.of(1, 2);
      await stream.write(bytes);
      await stream.flush();
      await expectCode("INDEX_OUT_OF_BOUNDS", () => stream.writeAt(1, bytes));
      await stream.commit();
      await expectCode("IO", () => stream.write(3));
      return bytes;
    }),
};

/** The checks that an output stream must pass, its reading included. The kit makes the bytes. */
export function outputStreamContract(options: OutputStreamContractOptions): Check[] {
  return checksOf(options.name, CLAUSES, async () => options, options);
}
