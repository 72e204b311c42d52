// scanline-build: inline every call

// SIMD versions of the two routines in which libaom's plain C build spends half its time. scripts/embed.mjs puts their
// code in place of libaom's, so they have its parameters, and may use no call, global or static data.

export { cdefFilterBlock } from "./cdef";
export { inverseTransformAdd } from "./inverse-transform";
