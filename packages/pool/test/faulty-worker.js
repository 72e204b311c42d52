// A worker whose format `faulty` misbehaves in the way that the image's width picks.
import { threadId } from "node:worker_threads";
import { ImageIO, ImageWriter, ImageWriterSpi } from "@scanline/core";
import { serve } from "@scanline/pool/worker";

const FAULTS = {
  1: () => {},
  2: () => process.exit(3),
  3: () => new Promise(() => setTimeout(() => null.stray)),
  4: () => {
    for (;;);
  },
  5: async (job) => {
    for (;;) await job.checkpoint();
  },
};

class FaultyWriter extends ImageWriter {
  async encode(job) {
    await job.output.writeBytes(String(threadId).padEnd(300_000));
    job.warn("began", "the fault comes next");
    await FAULTS[job.width](job);
  }
}

ImageIO.registry.registerServiceProvider(new ImageWriterSpi({ formatNames: ["faulty"] }, () => FaultyWriter));
serve();
