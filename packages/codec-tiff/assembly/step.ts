// What a step of decompression did, besides the number of bytes that it returns. Read them before the next call.

export let numConsumed: usize = 0;
export let outputStart: usize = 0;
export let hasEnded = false;
export let isDamaged = false;

export function reportStep(consumed: usize, start: usize, ended: bool, damaged: bool): void {
  numConsumed = consumed;
  outputStart = start;
  hasEnded = ended;
  isDamaged = damaged;
}
