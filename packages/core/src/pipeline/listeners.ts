type EventOf<Method> = NonNullable<Method> extends (event: infer Event) => void ? Omit<Event, "source"> : never;

/** The listeners of one kind, each with the locale that was in force when it was added. */
export class Listeners<Listener extends object> {
  readonly #source: unknown;
  // The array is replaced and never changed in place, so a listener may add or remove listeners during an event.
  #entries: readonly { readonly listener: Listener; readonly locale: string | null }[] = [];

  constructor(source: unknown) {
    this.#source = source;
  }

  get isEmpty(): boolean {
    return this.#entries.length === 0;
  }

  add(listener: Listener | null | undefined, locale: string | null = null): void {
    if (listener) this.#entries = [...this.#entries, { listener, locale }];
  }

  remove(listener: Listener | null | undefined): void {
    const index = this.#entries.findIndex((entry) => entry.listener === listener);
    this.#entries = this.#entries.filter((_, i) => i !== index);
  }

  clear(): void {
    this.#entries = [];
  }

  emit<Name extends keyof Listener>(name: Name, fields: EventOf<Listener[Name]>): void {
    this.emitLocalized(name, () => fields);
  }

  emitLocalized<Name extends keyof Listener>(
    name: Name,
    fields: (locale: string | null) => EventOf<Listener[Name]>,
  ): void {
    // If one listener throws, the others still get the event. It may be the one that tells them that the job has ended.
    const errors: unknown[] = [];
    for (const { listener, locale } of this.#entries) {
      const method = listener[name];
      try {
        if (typeof method === "function") method.call(listener, { source: this.#source, ...fields(locale) });
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  }
}
