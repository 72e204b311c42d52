/** How a step ended. src/inflater.ts has the same list. */
export enum Status {
  GoesOn,
  Ended,
  NeedsInput,
  OutputFull,
  WantsPause,
  WrongHeader,
  NeedsDictionary,
  UnknownBlock,
  WrongStoredLength,
  InvalidCodes,
  UnknownSymbol,
  TooFarBack,
  WrongChecksum,
}
