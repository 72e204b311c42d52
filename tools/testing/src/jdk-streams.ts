import type { ImageOutputStream } from "@scanline/core";
import { expect, it } from "vitest";
import { describeShared, readVectors, VECTOR_ERRORS } from "./shared.js";

type Argument = string | number | boolean;

interface Step {
  readonly op: string;
  readonly args: readonly Argument[];
  readonly result?: unknown;
  readonly error?: string;
  readonly position: number;
  readonly bitOffset: number;
}

/** An empty stream, and the way to what it has written once it is closed. */
interface Subject {
  readonly stream: ImageOutputStream;
  written(): Uint8Array | Promise<Uint8Array>;
}

const hex = (bytes: Uint8Array): string => Buffer.from(bytes).toString("hex");

const NUMBER_ARGUMENT = new Set(["seek", "flushBefore", "writeFloat", "writeDouble"]);
const BIGINT_ARGUMENT = new Set(["writeLong", "writeBits"]);
const NUMBER_RESULT = new Set(["readFloat", "readDouble", "readUnsignedInt", "length", "getFlushedPosition"]);
const BIGINT_RESULT = new Set(["readLong", "readBits"]);

function firstArgument(op: string, value: Argument): unknown {
  if (NUMBER_ARGUMENT.has(op)) return Number(value);
  if (BIGINT_ARGUMENT.has(op)) return BigInt(value);
  return op === "write" && typeof value === "string" ? Buffer.from(value, "hex") : value;
}

async function perform(stream: ImageOutputStream, { op, args: [first, ...rest] }: Step): Promise<unknown> {
  if (first !== undefined && (op === "read" || op === "readFully")) {
    const buffer = new Uint8Array(Number(first));
    if (op === "readFully") return stream.readFully(buffer).then(() => hex(buffer));
    return { count: await stream.read(buffer, ...rest.map(Number)), buffer: hex(buffer) };
  }
  const args = first === undefined ? [] : [firstArgument(op, first), ...rest];
  return Reflect.apply(Reflect.get(stream, op), stream, args);
}

function expectedOutcome({ op, result, error }: Step): object {
  if (error) return { error: VECTOR_ERRORS[error] };
  if (BIGINT_RESULT.has(op)) return { result: BigInt(result as string) };
  return { result: NUMBER_RESULT.has(op) ? Number(result) : result };
}

/** Replays the JDK's scripts of reads, writes and seeks on an output stream class. */
export function describeStreamVectors(name: string, open: () => Subject | Promise<Subject>): void {
  describeShared(`the JDK's stream vectors on ${name}`, () => {
    it("replay", async () => {
      for (const [index, { ops, bytes }] of readVectors<{ ops: Step[]; bytes: string }>("streams").entries()) {
        const { stream, written } = await open();
        for (const step of ops) {
          const outcome = await perform(stream, step).then(
            (result) => ({ result }),
            (error) => ({ error: error.code ?? error }),
          );
          const state = { position: stream.getStreamPosition(), bitOffset: stream.getBitOffset() };
          const expected = { ...expectedOutcome(step), position: step.position, bitOffset: step.bitOffset };
          expect({ ...outcome, ...state }, `script ${index}: ${JSON.stringify(step)}`).toEqual(expected);
        }
        await stream.seek(await stream.length());
        await stream.flushBefore(await stream.length());
        await stream.close();
        expect(hex(await written()), `script ${index}`).toBe(bytes);
      }
    });
  });
}
