import { checkArgument, type EventsOf, type ReaderOrWriter, subscribeToTypes, subscription } from "./subscription.js";

/** One of the events in a map, told apart by its `type`. */
export type TypedEvent<Events, Type extends keyof Events = keyof Events> = {
  [Name in Type]: { readonly type: Name } & Events[Name];
}[Type];

/** The options of {@link iterateEvents}. */
export interface IterateOptions<Type> {
  /** The read or write to follow. Once it settles and its events are taken, the iteration ends, or throws its error. */
  readonly until?: PromiseLike<unknown>;
  /** The types of event that are wanted. Default: all. */
  readonly types?: readonly Type[];
  /** The most events that wait for a slow consumer. Default: 256. */
  readonly capacity?: number;
}

/** Events for `for await`. Leaving the loop detaches it. */
export interface EventIterator<Event> extends AsyncIterableIterator<Event>, Disposable {
  /** How many events the consumer was too slow for. */
  readonly dropped: number;
  /** Stops listening. The iteration ends after the events that are waiting. */
  detach(): void;
}

interface AnyEvent {
  readonly type: string;
}

const DEFAULT_CAPACITY = 256;
const DONE = { done: true, value: undefined } as const;

/** Whether a later event supersedes this one, so that dropping it loses little. */
const isExpendable = ({ type }: AnyEvent): boolean => type.endsWith("Progress") || type.endsWith("Update");

/** A bounded queue between listeners, which cannot wait, and a consumer, which can. */
class EventQueue {
  dropped = 0;
  readonly #capacity: number;
  readonly #events: AnyEvent[] = [];
  readonly #waiters: (() => void)[] = [];
  #hasEnded = false;
  #failure: { readonly error: unknown } | undefined;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  push(event: AnyEvent): void {
    if (this.#events.push(event) > this.#capacity) {
      this.#events.splice(Math.max(0, this.#events.findIndex(isExpendable)), 1);
      this.dropped++;
    }
    this.#wake();
  }

  end(failure?: { readonly error: unknown }): void {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    this.#failure = failure;
    this.#wake();
  }

  clear(): void {
    this.#events.length = 0;
    this.#failure = undefined;
  }

  async take(): Promise<IteratorResult<AnyEvent>> {
    while (this.#events.length === 0 && !this.#hasEnded) await new Promise<void>((wake) => this.#waiters.push(wake));
    const value = this.#events.shift();
    if (value) return { done: false, value };
    const failure = this.#failure;
    this.#failure = undefined;
    if (failure) throw failure.error;
    return DONE;
  }

  #wake(): void {
    for (const wake of this.#waiters.splice(0)) wake();
  }
}

/**
 * A reader's or writer's events from now on, as an async iterator. The work never waits for the consumer: when
 * `capacity` events are waiting, the oldest progress or update event is dropped, or failing that the oldest of all.
 */
export function iterateEvents<Source extends ReaderOrWriter, Type extends keyof EventsOf<Source> & string>(
  source: Source,
  { until, types, capacity = DEFAULT_CAPACITY }: IterateOptions<Type> = {},
): EventIterator<TypedEvent<EventsOf<Source>, Type>> {
  checkArgument(Number.isInteger(capacity) && capacity > 0, "capacity must be an integer of at least 1");
  checkArgument(until === undefined || typeof until?.then === "function", "until must be a promise");
  const queue = new EventQueue(capacity);
  const listening = subscribeToTypes(source, (type, event) => queue.push({ type, ...event }), types);
  const end = (failure?: { readonly error: unknown }) => {
    listening.detach();
    queue.end(failure);
  };
  until?.then(
    () => end(),
    (error) => end({ error }),
  );
  const iterator: EventIterator<AnyEvent> = {
    ...subscription(() => end()),
    get dropped() {
      return queue.dropped;
    },
    next: () => queue.take(),
    async return() {
      end();
      queue.clear();
      return DONE;
    },
    [Symbol.asyncIterator]: () => iterator,
  };
  return iterator as EventIterator<TypedEvent<EventsOf<Source>, Type>>;
}
