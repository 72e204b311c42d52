// scanline-build: inline every call
export { estimateBits } from "./estimate";
export { filterRows } from "./filter";
export { swapBytePairs } from "./swap";
