/**
 * Scanline's whole-job calls on other threads: worker threads on Node, and Web Workers in a page.
 * @packageDocumentation
 */

export { createPool, type Pool, type PoolOptions, type TransferOption } from "./caller/pool.js";
export { QueueFullError } from "./caller/scheduler.js";
