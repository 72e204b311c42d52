// What the calling thread and a worker say to each other.
import type { ByteRange, Rectangle, SampleArray } from "@scanline/core";
import type { PackedError } from "./errors.js";
import type { PackedWritable } from "./images.js";

export interface StreamState {
  readonly position: number;
  /** Core flushes only a stream that is cached. */
  readonly isCached: boolean;
}

/** A stream that stays on the calling thread. */
export interface RemoteEndpoint {
  readonly kind: "remote";
  /** For an `ImageInputStream` or `ImageOutputStream` of the caller's own, which is open already. */
  readonly borrowed?: StreamState | undefined;
  /** The path that tells a destination's format. */
  readonly pathname?: string | undefined;
}

export type PackedSource =
  | RemoteEndpoint
  | { readonly kind: "bytes"; readonly bytes: Uint8Array }
  | { readonly kind: "path"; readonly path: string }
  | { readonly kind: "url"; readonly href: string };

export type ListenerName = "onProgress" | "onWarning";

/** A call's options as plain data, and the listeners that were among them. */
export interface PackedOptions {
  readonly fields: Readonly<Record<string, unknown>>;
  readonly listeners: readonly ListenerName[];
}

export type Call = { readonly options: PackedOptions } & (
  | { readonly method: "convert"; readonly source: PackedSource; readonly destination: RemoteEndpoint | null }
  | { readonly method: "info" | "read"; readonly source: PackedSource }
  | { readonly method: "encode"; readonly image: PackedWritable; readonly formatName: string }
);

/** Some writes, and what follows them. */
export interface WriteBatch {
  readonly writes: readonly { readonly position: number; readonly bytes: Uint8Array }[];
  readonly flushedPosition: number;
  readonly sync?: { readonly automatic?: boolean } | undefined;
}

/** What a running job can ask of the calling thread. */
export interface Requests {
  openSource(): Promise<StreamState>;
  sourceLength(): Promise<number>;
  readSource(position: number, length: number): Promise<Uint8Array>;
  prefetch(ranges: readonly ByteRange[]): Promise<void>;
  flushSource(position: number): Promise<void>;
  seekSource(position: number): Promise<void>;
  openDestination(): Promise<StreamState>;
  destinationLength(): Promise<number>;
  readDestination(position: number, length: number): Promise<Uint8Array>;
  write(batch: WriteBatch): Promise<void>;
  seekDestination(position: number): Promise<void>;
  /** The samples of one of the call's lazy images. */
  getData(index: number, rectangle: Rectangle | undefined): Promise<SampleArray>;
}

/** How the default worker finds the application's plug-ins. */
export interface Setup {
  readonly script: string | undefined;
  readonly roots: readonly string[];
  readonly providers: readonly ProviderKey[];
}

/** Tells a provider from the others, in the same way on every thread. */
export interface ProviderKey {
  readonly category: string;
  readonly name: string;
  readonly key: string;
}

export type Outcome = { readonly value: unknown } | { readonly error: PackedError };

export type ToWorker =
  | { readonly type: "setup"; readonly setup: Setup }
  | { readonly type: "job"; readonly job: number; readonly call: Call }
  | { readonly type: "abort" }
  | { readonly type: "reply"; readonly request: number; readonly outcome: Outcome };

export type JobMessage = { readonly job: number } & (
  | { readonly type: "event"; readonly name: ListenerName; readonly event: object }
  | { readonly type: "request"; readonly request: number; readonly name: keyof Requests; readonly args: unknown[] }
  | { readonly type: "done"; readonly outcome: Outcome }
);

export type FromWorker =
  | JobMessage
  | { readonly type: "listening" }
  | { readonly type: "ready" }
  | { readonly type: "broken"; readonly error: PackedError };
