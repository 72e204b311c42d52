import { ByteArrayImageOutputStream, type ImageOutputStream } from "@scanline/core";
import type { Clauses } from "../check.js";
import { expectBytes, expectCode, expectEqual } from "../expect.js";
import { landmarks } from "../random.js";
import { FullOutput, PipeOutput } from "../test-streams.js";
import type { WriterSubject } from "./subject.js";

const EARLIER_BYTES = Uint8Array.of(1, 2, 3);

async function writeTo(subject: WriterSubject, output: ImageOutputStream): Promise<void> {
  const writer = await subject.codec.create();
  writer.setOutput(output);
  await writer.write(subject.image(), subject.param());
}

export const destinations: Clauses<WriterSubject> = {
  async "writes to a pipe, and after other bytes"(subject, { step }) {
    await step("a pipe, whose flushed bytes are gone", async () => {
      const output = new PipeOutput();
      await writeTo(subject, output);
      await subject.expectFile(output.toBytes());
    });
    await step("after other bytes", async () => {
      const output = new ByteArrayImageOutputStream();
      await output.write(EARLIER_BYTES);
      await writeTo(subject, output);
      const bytes = output.toBytes();
      expectBytes(bytes.subarray(0, EARLIER_BYTES.length), EARLIER_BYTES, "the bytes before the file");
      expectEqual(output.getStreamPosition(), bytes.length, "the position afterwards");
      await subject.expectFile(bytes.subarray(EARLIER_BYTES.length));
    });
  },

  async "reports a full disk as an IO error"(subject, { step }) {
    for (const capacity of landmarks(subject.file.length)) {
      await step(`with room for ${capacity} of ${subject.file.length} bytes`, () =>
        expectCode("IO", () => writeTo(subject, new FullOutput(capacity))),
      );
    }
  },
};
