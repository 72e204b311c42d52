// scanline-build: inline every call
export { swapBytePairs } from "./swap";
export { unfilterRows } from "./unfilter";
