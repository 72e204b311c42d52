/**
 * The frame model that Scanline's animated formats share.
 * @packageDocumentation
 */

export { animate } from "./animate.js";
export { changedArea, copyFrame } from "./changes.js";
export { drawFrame } from "./flatten.js";
export type { AnimationHeader, StoredFrame } from "./stored-frame.js";
