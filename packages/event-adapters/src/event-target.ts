import { type EventsOf, type ReaderOrWriter, type Subscription, subscribeToTypes } from "./subscription.js";

/** An `EventTarget` that knows the `detail` of each of its events. */
export interface TypedEventTarget<Events> extends EventTarget, Subscription {
  addEventListener<Type extends keyof Events & string>(
    type: Type,
    listener: (event: Event & { readonly detail: Events[Type] }) => void,
    options?: Parameters<EventTarget["addEventListener"]>[2],
  ): void;
  addEventListener(...args: Parameters<EventTarget["addEventListener"]>): void;
  removeEventListener<Type extends keyof Events & string>(
    type: Type,
    listener: (event: Event & { readonly detail: Events[Type] }) => void,
    options?: Parameters<EventTarget["removeEventListener"]>[2],
  ): void;
  removeEventListener(...args: Parameters<EventTarget["removeEventListener"]>): void;
}

/** An `EventTarget` that dispatches each event as a `CustomEvent`, with the event object as its `detail`. */
export function toEventTarget<Source extends ReaderOrWriter>(source: Source): TypedEventTarget<EventsOf<Source>> {
  const target = new EventTarget();
  const listening = subscribeToTypes(source, (type, detail) => target.dispatchEvent(new CustomEvent(type, { detail })));
  return Object.assign(target, listening) as TypedEventTarget<EventsOf<Source>>;
}
