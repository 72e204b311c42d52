/**
 * The events of Scanline's readers and writers in other shapes.
 * @packageDocumentation
 */

import { definePlugin, type Plugin } from "@scanline/core";
import manifest from "../package.json" with { type: "json" };
import { paintCanvas } from "./canvas.js";
import { forwardToEmitter } from "./event-emitter.js";
import { toEventTarget } from "./event-target.js";
import { iterateEvents } from "./iterator.js";
import { showProgress } from "./progress.js";
import { TerminalProgressBar } from "./terminal.js";
import { collectWarnings } from "./warnings.js";

export type { PaintCanvas, PaintContext } from "./canvas.js";
export type { Emitter, EmitterEvents } from "./event-emitter.js";
export type { TypedEventTarget } from "./event-target.js";
export type { EventIterator, IterateOptions, TypedEvent } from "./iterator.js";
export type { ProgressBar } from "./progress.js";
export type { EventMap, EventsOf, ReaderOrWriter, ReadListener, Subscription, WriteListener } from "./subscription.js";
export type { Terminal, TerminalProgressOptions } from "./terminal.js";
export type { CollectedWarning, WarningCollector } from "./warnings.js";
export {
  collectWarnings,
  forwardToEmitter,
  iterateEvents,
  paintCanvas,
  showProgress,
  TerminalProgressBar,
  toEventTarget,
};

declare module "@scanline/core" {
  interface EventAdapters {
    readonly "async-iterator": typeof iterateEvents;
    readonly "event-target": typeof toEventTarget;
    readonly "event-emitter": typeof forwardToEmitter;
    readonly canvas: typeof paintCanvas;
    readonly progress: typeof showProgress;
    readonly "terminal-progress": typeof TerminalProgressBar;
    readonly warnings: typeof collectWarnings;
  }
}

/** The adapters as a plug-in, for `ImageIO.use`. */
const plugin: Plugin = /* @__PURE__ */ definePlugin(manifest, {
  collectWarnings,
  forwardToEmitter,
  iterateEvents,
  paintCanvas,
  showProgress,
  TerminalProgressBar,
  toEventTarget,
});

export default plugin;
