import type { DecodeJob, ImageReader, ReadContext, StoredImage } from "@scanline/core";

const SLOW_PUT_MS = 50;

/** Runs in place of an image's `decode`, and calls it with a job of its choice. */
export type DecodeSpy = (job: DecodeJob, decode: (job: DecodeJob) => Promise<void>) => Promise<void>;

/** Puts a spy between core and every decode of a reader, other than those of thumbnails. */
export function spyOnDecodes(reader: ImageReader, spy: DecodeSpy): void {
  const wrappers = new WeakMap<StoredImage, StoredImage>();

  // A codec's image may be frozen or have private fields, so members are looked up on it and called on it.
  function memberOf(image: StoredImage, name: string | symbol): unknown {
    const member: unknown = Reflect.get(image, name);
    if (typeof member !== "function") return member;
    if (name === "decode") return (job: DecodeJob) => spy(job, (given) => image.decode(given));
    if (name !== "next" && name !== "variant") return member.bind(image);
    return async (...args: unknown[]) => wrap(await member.apply(image, args));
  }

  function wrap(image: StoredImage | null): StoredImage | null {
    if (!image) return image;
    const wrapper = wrappers.get(image) ?? new Proxy({} as StoredImage, { get: (_, name) => memberOf(image, name) });
    wrappers.set(image, wrapper);
    return wrapper;
  }

  const codec = reader as unknown as { readFirstImage(context: ReadContext): Promise<StoredImage | null> };
  const readFirstImage = codec.readFirstImage.bind(reader);
  codec.readFirstImage = async (context) => wrap(await readFirstImage(context));
}

/** A promise that reports when someone takes its result. `await` calls `then` on anything but a native promise. */
function reportingUse(promise: Promise<void>, onUsed: () => void): Promise<void> {
  const used = () => promise.finally(onUsed);
  return {
    // biome-ignore lint/suspicious/noThenProperty: it stands in for a promise.
    then: (...handlers) => used().then(...handlers),
    catch: (handler) => used().catch(handler),
    finally: (handler) => used().finally(handler),
    [Symbol.toStringTag]: "Promise",
  };
}

/** Calls `onFault` when a decode ends although it has not waited for every `job.put`. */
export function detectUnawaitedPuts(reader: ImageReader, onFault: () => void): void {
  let isFirst = true;
  spyOnDecodes(reader, async (job, decode) => {
    let numOpen = 0;
    const put: DecodeJob["put"] = (block) => {
      const done = job.put(block);
      numOpen++;
      // Core is usually quick, which would hide a put in a callback that nobody awaits. So one put is slow.
      const result = isFirst ? done.then(() => new Promise<void>((resolve) => setTimeout(resolve, SLOW_PUT_MS))) : done;
      isFirst = false;
      result.catch(() => {});
      return reportingUse(result, () => numOpen--);
    };
    await decode({ ...job, put });
    if (numOpen > 0) onFault();
  });
}
