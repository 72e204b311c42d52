export { swapBytePairs } from "./swap";
export { unfilterRows } from "./unfilter";
