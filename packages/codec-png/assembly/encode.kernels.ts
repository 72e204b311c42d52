// scanline-build: inline every call
// The deflater is compiled in beside the filters, so that rows need no copy from one memory to another.
export * from "../../deflate/assembly/deflate.kernels";
export { filterRows } from "./filter";
export { swapBytePairs } from "./swap";
