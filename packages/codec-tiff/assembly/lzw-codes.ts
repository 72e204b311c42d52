// TIFF 6.0 section 13.
export const CLEAR: u32 = 256;
export const END_OF_INFORMATION: u32 = 257;
export const FIRST_STRING: u32 = 258;
export const MIN_WIDTH: u32 = 9;
export const MAX_WIDTH: u32 = 12;
export const NUM_CODES: u32 = 1 << MAX_WIDTH;
