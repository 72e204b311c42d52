import {
  IIOError,
  type IIOReadProgressListener,
  type IIOReadUpdateListener,
  type IIOReadWarningListener,
  type IIOWriteProgressListener,
  type IIOWriteWarningListener,
  type ImageReader,
  type ImageWriter,
} from "@scanline/core";

/** A reader or a writer. */
export type ReaderOrWriter = ImageReader | ImageWriter;

/** Every listener method of a reader. */
export type ReadListener = IIOReadProgressListener & IIOReadUpdateListener & IIOReadWarningListener;

/** Every listener method of a writer. */
export type WriteListener = IIOWriteProgressListener & IIOWriteWarningListener;

/** The event objects of a listener interface, by method name. */
export type EventMap<Listener> = {
  [Type in keyof Listener]-?: NonNullable<Listener[Type]> extends (event: infer Event) => void ? Event : never;
};

/** The event objects of a reader or a writer, by type. */
export type EventsOf<Source> = Source extends ImageReader ? EventMap<ReadListener> : EventMap<WriteListener>;

/** An adapter's subscription to a reader or a writer. It also ends with a `using` block. */
export interface Subscription extends Disposable {
  /** Removes the adapter's listeners. */
  detach(): void;
}

const PROGRESS = [
  "imageStarted",
  "imageProgress",
  "imageComplete",
  "thumbnailStarted",
  "thumbnailProgress",
  "thumbnailComplete",
  "sequenceStarted",
  "sequenceComplete",
  "readAborted",
  "writeAborted",
];
const UPDATE = [
  "passStarted",
  "imageUpdate",
  "passComplete",
  "thumbnailPassStarted",
  "thumbnailUpdate",
  "thumbnailPassComplete",
];
const EVENT_TYPES: readonly string[] = [...PROGRESS, ...UPDATE, "warningOccurred"];

export function checkArgument(condition: unknown, reason: string): asserts condition {
  if (!condition) throw new IIOError("ILLEGAL_ARGUMENT", reason);
}

export const isReader = (source: ReaderOrWriter): source is ImageReader =>
  "addIIOReadProgressListener" in Object(source);

export const subscription = (detach: () => void): Subscription => ({ detach, [Symbol.dispose]: detach });

/** Registers a listener only for the kinds of event that it has methods for, since each kind costs core extra work. */
export function subscribe(source: ReaderOrWriter, listener: ReadListener & WriteListener): Subscription {
  const as = (types: readonly string[]) => (types.some((type) => type in listener) ? listener : null);
  if (isReader(source)) {
    source.addIIOReadProgressListener(as(PROGRESS));
    source.addIIOReadUpdateListener(as(UPDATE));
    source.addIIOReadWarningListener(listener);
    return subscription(() => {
      source.removeIIOReadProgressListener(listener);
      source.removeIIOReadUpdateListener(listener);
      source.removeIIOReadWarningListener(listener);
    });
  }
  checkArgument("addIIOWriteProgressListener" in Object(source), "the source must be an ImageReader or an ImageWriter");
  source.addIIOWriteProgressListener(as(PROGRESS));
  source.addIIOWriteWarningListener(listener);
  return subscription(() => {
    source.removeIIOWriteProgressListener(listener);
    source.removeIIOWriteWarningListener(listener);
  });
}

/** Hands the events of some types, by default all, to one function. */
export function subscribeToTypes(
  source: ReaderOrWriter,
  handle: (type: string, event: object) => void,
  types = EVENT_TYPES,
): Subscription {
  checkArgument(Array.isArray(types), "types must be an array of event types");
  for (const type of types) checkArgument(EVENT_TYPES.includes(type), `there is no event ${JSON.stringify(type)}`);
  return subscribe(source, Object.fromEntries(types.map((type) => [type, (event: object) => handle(type, event)])));
}
