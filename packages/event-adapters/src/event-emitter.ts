import {
  checkArgument,
  type EventsOf,
  type ReaderOrWriter,
  type Subscription,
  subscribeToTypes,
} from "./subscription.js";

/** The type argument that types Node's `EventEmitter` for a reader or a writer. */
export type EmitterEvents<Source> = { [Type in keyof EventsOf<Source>]: [event: EventsOf<Source>[Type]] };

/** Node's `EventEmitter`, or anything else that can `emit`. */
export interface Emitter {
  emit(type: string, event: never): unknown;
}

/** Emits each event on `emitter`, under the name of the listener method. */
export function forwardToEmitter(source: ReaderOrWriter, emitter: Emitter): Subscription {
  checkArgument(typeof emitter?.emit === "function", "the emitter must have an emit method");
  return subscribeToTypes(source, (type, event) => emitter.emit(type, event as never));
}
