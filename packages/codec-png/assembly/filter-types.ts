// PNG section 9.2. Each filter predicts a byte from its neighbours: a to the left, b above and c above left.
export const NONE: u8 = 0;
export const SUB: u8 = 1;
export const UP: u8 = 2;
export const AVERAGE: u8 = 3;
export const PAETH: u8 = 4;
