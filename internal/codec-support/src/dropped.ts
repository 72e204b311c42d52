/** For a metadata format's `derive`: warns of each thing that is named in `before` and no longer in `after`. */
export function warnOfDropped(
  before: readonly string[],
  after: readonly string[],
  warn?: (code: string, message: string) => void,
): void {
  for (const name of before.filter((other) => !after.includes(other))) {
    warn?.("metadata-dropped", `left out ${name}, which would not fit the changed picture`);
  }
}
