export { estimateBits } from "./estimate";
export { filterRows } from "./filter";
export { swapBytePairs } from "./swap";
