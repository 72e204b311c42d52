// scanline-build: inline every call
export { adler32 } from "../../deflate/assembly/adler32";
export { getOutput, padToByte, setOutput, startBits } from "./deflate/bits";
export { putBlock, putStored } from "./deflate/block";
export { findMatches, slideWindow, startMatches } from "./deflate/matches";
export { findRuns } from "./deflate/runs";
export { estimateBits } from "./estimate";
export { filterRows } from "./filter";
export { swapBytePairs } from "./swap";
