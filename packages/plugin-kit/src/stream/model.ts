// Random calls on a stream and on core's byte-array stream, which must answer alike.
import { IIOError, type ImageInputStream, type ImageOutputStream } from "@scanline/core";
import type { Trial } from "../check.js";
import { expectBytes, expectEqual, show } from "../expect.js";
import { type Random, range } from "../random.js";

/** A call, with the words to report it by. */
type Call<Stream> = readonly [label: string, perform: (stream: Stream) => unknown];

/** Where the model stands, so that calls can aim near it. */
interface State {
  readonly position: number;
  readonly flushed: number;
  readonly length: number;
}

export type CallMaker<Stream> = (random: Random, state: State) => Call<Stream>;

const NUM_CALLS = 200;
/** How far past the end, or before the flushed position, a call may aim. */
const OVERSHOOT = 20;

const anywhere = (random: Random, { flushed, length }: State): number =>
  random.integer(Math.max(0, flushed - 2), Math.max(flushed, length) + OVERSHOOT);

/** Mostly a few bytes, and sometimes enough to span a stream's blocks. */
const anySize = (random: Random): number => random.integer(0, random.oneOf([4, 4, 300, 300, 70_000]));

function calling<Stream>(method: keyof Stream & string, args?: (random: Random, state: State) => unknown[]) {
  const maker: CallMaker<Stream> = (random, state) => {
    const values = args?.(random, state) ?? [];
    const shown = values.map((value) => (value instanceof Uint8Array ? `${value.length} bytes` : show(value)));
    const perform = (stream: Stream) => Reflect.apply(stream[method] as () => unknown, stream, values);
    return [`${method}(${shown.join(", ")})`, perform];
  };
  return maker;
}

const reading = calling<ImageInputStream>;
const writing = calling<ImageOutputStream>;

export const READS: readonly CallMaker<ImageInputStream>[] = [
  ...(["read", "readShort", "readUnsignedInt", "readLong", "readDouble", "readLine", "readBit"] as const).map((name) =>
    reading(name),
  ),
  reading("mark"),
  reading("reset"),
  reading("readBits", (random) => [random.integer(0, 64)]),
  reading("readBytes", (random) => [anySize(random)]),
  reading("readExactly", (random) => [anySize(random)]),
  reading("readAt", (random, state) => [anywhere(random, state), anySize(random)]),
  reading("seek", (random, state) => [anywhere(random, state)]),
  reading("seek", (random, state) => [anywhere(random, state)]),
  reading("skipBytes", (random) => [random.integer(0, OVERSHOOT)]),
  reading("setByteOrder", (random) => [random.oneOf(["BIG_ENDIAN", "LITTLE_ENDIAN"])]),
  reading("flushBefore", (random, { flushed, position, length }) => [
    random.integer(flushed, flushed + ((Math.min(position, length) - flushed) >> 2)),
  ]),
];

export const WRITES: readonly CallMaker<ImageOutputStream>[] = [
  ...range(4).map(() => writing("write", (random) => [random.bytes(anySize(random))])),
  writing("write", (random) => [random.integer(0, 255)]),
  writing("writeInt", (random) => [random.integer(0, 2 ** 31)]),
  writing("writeUTF", () => ["naïve 画像"]),
  writing("writeBits", (random) => [BigInt(random.integer(0, 2 ** 31)), random.integer(0, 64)]),
  writing("writeAt", (random, state) => [anywhere(random, state), random.bytes(anySize(random))]),
  writing("length"),
  writing("sync"),
];

async function outcomeOf<Stream extends ImageInputStream>(stream: Stream, perform: Call<Stream>[1]) {
  let result: unknown;
  try {
    result = await perform(stream);
  } catch (error) {
    result = { error: error instanceof IIOError ? error.code : String(error) };
  }
  const place = [stream.getStreamPosition(), stream.getBitOffset(), stream.getFlushedPosition()];
  return { result, place };
}

/** Makes the same random calls on both streams, and compares each result and the position after it. */
export async function expectLikeModel<Stream extends ImageInputStream>(
  stream: Stream,
  model: Stream,
  makers: readonly CallMaker<Stream>[],
  { random, step }: Trial,
): Promise<void> {
  for (const count of range(NUM_CALLS)) {
    const [position, flushed] = [model.getStreamPosition(), model.getFlushedPosition()];
    const [label, perform] = random.oneOf(makers)(random, { position, flushed, length: await model.length() });
    await step(`call ${count}, ${label} at ${position}`, async () => {
      const [actual, expected] = [await outcomeOf(stream, perform), await outcomeOf(model, perform)];
      if (actual.result instanceof Uint8Array && expected.result instanceof Uint8Array) {
        expectBytes(actual.result, expected.result, "the result");
      } else expectEqual(actual.result, expected.result, "the result");
      expectEqual(actual.place, expected.place, "the position, bit offset and flushed position");
    });
  }
}
