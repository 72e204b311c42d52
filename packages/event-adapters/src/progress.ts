import { checkArgument, type ReaderOrWriter, type Subscription, subscribe } from "./subscription.js";

/** A `<progress>` element, a {@link TerminalProgressBar}, or anything else whose `value` runs from 0 to `max`. */
export interface ProgressBar {
  value: number;
  readonly max: number;
}

/** Moves a bar from empty to full for each image that is read or written. After a cancellation it stays where it was. */
export function showProgress(source: ReaderOrWriter, bar: ProgressBar): Subscription {
  checkArgument(typeof bar?.max === "number", "the bar must have a value and a max");
  const show = (percentageDone: number) => {
    bar.value = (percentageDone / 100) * bar.max;
  };
  return subscribe(source, {
    imageStarted: () => show(0),
    imageProgress: ({ percentageDone }) => show(percentageDone),
    imageComplete: () => show(100),
  });
}
