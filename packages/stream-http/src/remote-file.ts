import { IIOError } from "@scanline/core";
import { Endpoint } from "./endpoint.js";
import { Exchange } from "./exchange.js";
import type { Settings } from "./options.js";
import {
  factsOf,
  isSameVersion,
  isWeaklyValidated,
  PARTIAL_CONTENT,
  RANGE_NOT_SATISFIABLE,
  type ResponseFacts,
} from "./response-facts.js";
import { backOff, isOpaque, isTemporary, reasonOf, StatusError } from "./retry.js";

/** A connection that delivered this much before it broke resets the count of failures. */
const REAL_PROGRESS = 64 * 1024;

/** The part of a download that is still to come. */
interface Remainder {
  position: number;
  end: number;
}

/** One version of a file on a server. All bytes come from that version, as far as HTTP can tell. */
export class RemoteFile {
  /** Undefined until the server has stated it. */
  size: number | undefined;
  /** Set by the first answer, and perhaps later by `tryRanges`. */
  servesRanges = true;
  readonly #endpoint: Endpoint;
  readonly #settings: Settings;
  #version: ResponseFacts | undefined;
  #change: IIOError | undefined;
  /** Bounds on the size from the answers so far, for a server that does not state it. */
  #minSize = 0;
  #maxSize = Infinity;

  constructor(url: URL | string, settings: Settings) {
    this.#endpoint = new Endpoint(url, settings);
    this.#settings = settings;
  }

  /** No byte lies at or past this position. */
  get end(): number {
    return this.size ?? this.#maxSize;
  }

  throwIfChanged(): void {
    if (this.#change) throw this.#change;
  }

  /**
   * Yields a range as it arrives, with an empty chunk at the start of each answer, and resumes after failures.
   * From a server without ranges it goes on to the end of the file.
   */
  async *download(start: number, end: number, signal: AbortSignal): AsyncGenerator<Uint8Array, void> {
    const rest: Remainder = { position: start, end };
    let failures = 0;
    let omitsRange = false;
    while (rest.position < Math.min(rest.end, this.end)) {
      const before = rest.position;
      const exchange = new Exchange(signal, this.#settings.timeout);
      try {
        yield* this.#attempt(exchange, rest, omitsRange);
      } catch (error) {
        exchange.end();
        signal.throwIfAborted();
        this.#endpoint.forgetRedirect();
        failures = rest.position - before >= REAL_PROGRESS ? 1 : failures + 1;
        if (!isTemporary(error) || failures > this.#settings.retries) throw this.#giveUp(error, failures);
        // Chromium fails a range request that gets a compressed answer, so the last try to open the file is a plain one.
        omitsRange = !this.#version && failures === this.#settings.retries && isOpaque(error);
        await backOff(failures, error, signal);
      } finally {
        exchange.end();
      }
    }
  }

  /** Whether the first answer was the whole file, from a server that claims to accept ranges, as a cold CDN's is. */
  get mayServeRanges(): boolean {
    const first = this.#version;
    return first?.acceptsRanges === true && !first.isEncoded && !isWeaklyValidated(first);
  }

  /** Asks for the byte at `position`, and turns ranges on if that is what arrives. */
  async tryRanges(position: number, signal: AbortSignal): Promise<boolean> {
    const exchange = new Exchange(signal, this.#settings.timeout);
    try {
      const response = await exchange.send((signal) => this.#endpoint.get(`bytes=${position}-${position}`, signal));
      const facts = factsOf(response);
      if (response.status !== PARTIAL_CONTENT || facts.isEncoded) return false;
      // If the file has changed, the download that is under way still gives one version of it.
      const isSame = isSameVersion(this.#version!, facts) ?? !isWeaklyValidated(facts);
      if (!isSame || (facts.size ?? this.size) !== (this.size ?? facts.size)) return false;
      this.size ??= facts.size;
      this.servesRanges = true;
      return true;
    } catch {
      // The download that is under way may still work.
      return false;
    } finally {
      exchange.end();
    }
  }

  #giveUp(error: unknown, attempts: number): IIOError {
    if (error instanceof IIOError) return error;
    return this.#endpoint.error(`${reasonOf(error)}${attempts > 1 ? `, after ${attempts} attempts` : ""}`, error);
  }

  async *#attempt(exchange: Exchange, rest: Remainder, omitsRange: boolean): AsyncGenerator<Uint8Array, void> {
    this.throwIfChanged();
    const askedEnd = Math.min(rest.end, this.end);
    const range = this.servesRanges && !omitsRange ? `bytes=${rest.position}-${askedEnd - 1}` : undefined;
    const response = await exchange.send((signal) => this.#endpoint.get(range, signal));
    const facts = factsOf(response);
    if (range && response.status === RANGE_NOT_SATISFIABLE)
      return this.#learnFromRefusal(facts, rest.position, askedEnd);
    if (!response.ok) throw new StatusError(response);

    const isPartial = response.status === PARTIAL_CONTENT;
    if (isPartial && facts.isEncoded) return this.#doWithoutRanges();
    const isWholeFile = facts.start === 0 && facts.size !== undefined && facts.end === facts.size;
    if (isPartial && !this.#version && !isWholeFile && isWeaklyValidated(facts)) return this.#doWithoutRanges();
    if (!isPartial && !this.#version) this.servesRanges = false;
    if (!this.servesRanges) rest.end = Infinity;
    this.#checkVersion(facts, rest.position);
    yield new Uint8Array(0);
    if (this.size === 0) return;

    const bodyEnd = yield* this.#receive(exchange, facts, rest);
    if (bodyEnd >= rest.end) return;
    if (facts.end !== undefined && bodyEnd < facts.end) throw new Error("the response ended early");
    // Where no header tells the size, a body that stops short shows it.
    if (facts.end === undefined && (!isPartial || bodyEnd < askedEnd)) this.#learnEnd(bodyEnd);
  }

  /** Yields the wanted part of a body, and returns the position in the file that it has read to. */
  async *#receive(exchange: Exchange, facts: ResponseFacts, rest: Remainder): AsyncGenerator<Uint8Array, number> {
    let at = facts.start ?? rest.position;
    if (at > rest.position || (facts.end ?? Infinity) <= rest.position) {
      throw this.#endpoint.error("the server sent another range than was asked for");
    }
    // Reading a body of the right size to its end keeps the connection for the next request.
    while (at <= rest.end) {
      const chunk = await exchange.next();
      if (!chunk) break;
      const wanted = chunk.subarray(rest.position - at, rest.end - at);
      at += chunk.length;
      rest.position += wanted.length;
      this.#minSize = Math.max(this.#minSize, rest.position);
      if (wanted.length > 0) yield wanted;
    }
    return at;
  }

  /** Conditional requests would do this too, but they cost a preflight across origins, and servers may ignore them. */
  #checkVersion(facts: ResponseFacts, position: number): void {
    const isSame = this.#version && isSameVersion(this.#version, facts);
    if (isSame === false) throw this.#changed();
    if (!this.servesRanges && position > 0 && !isSame) {
      throw this.#endpoint.error("the download broke off, and the server offers no way to resume it");
    }
    if (this.#version && !isSame && isWeaklyValidated(facts)) {
      throw this.#endpoint.error("the server sent only a weak ETag, which cannot show that the file is unchanged");
    }
    this.#version ??= facts;
    if (facts.size !== undefined) this.#learnSize(facts.size);
  }

  #learnFromRefusal({ size }: ResponseFacts, position: number, askedEnd: number): void {
    // Against RFC 9110, some servers refuse a range that only ends past the file. The next request fits the size.
    if (size !== undefined && size < askedEnd) this.#learnSize(size);
    else if (!this.#version) this.#doWithoutRanges();
    else if (size === undefined) this.#learnEnd(position);
    else throw this.#endpoint.error("the server refused a range that lies inside the file (HTTP status 416)");
  }

  #doWithoutRanges(): void {
    if (this.#version || !this.servesRanges) throw this.#endpoint.error("the server sent a range that cannot be used");
    this.servesRanges = false;
  }

  #learnSize(size: number): void {
    if (size !== (this.size ?? size) || size < this.#minSize || size > this.#maxSize) throw this.#changed();
    this.size = size;
  }

  /** The server has no byte at `position`. */
  #learnEnd(position: number): void {
    if (position < (this.size ?? this.#minSize)) throw this.#changed();
    this.#maxSize = Math.min(this.#maxSize, position);
  }

  #changed(): IIOError {
    this.#change ??= this.#endpoint.error("the file changed on the server while it was being read");
    return this.#change;
  }
}
