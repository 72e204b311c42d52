import { setFlagsFromString } from "node:v8";

/** Thirty times the default. A loop over pixels still gets there within its first image. */
const INTERRUPT_BUDGET = 2_000_000;

/**
 * Node 20 sends every function that runs a few hundred times to its optimizing compiler, in each worker anew. For code
 * that only passes bands of rows along, that costs more than it ever saves, and with all cores busy it is not free.
 * Later versions have a cheaper tier in between, and lack the flag.
 */
export function optimizeOnlyHotCode(): void {
  if (process.versions.node.startsWith("20.")) setFlagsFromString(`--interrupt-budget=${INTERRUPT_BUDGET}`);
}
