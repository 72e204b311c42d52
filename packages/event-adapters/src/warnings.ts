import { type ReaderOrWriter, type Subscription, subscribe, subscription } from "./subscription.js";

/** A warning without its source. */
export interface CollectedWarning {
  /** A stable name in kebab case. */
  readonly code: string;
  /** For people. It may quote the file: show it as text. */
  readonly warning: string;
}

/** A log of warnings. */
export interface WarningCollector extends Subscription {
  /** The first thousand warnings, oldest first. */
  readonly warnings: readonly CollectedWarning[];
  /** How many came after those. */
  readonly dropped: number;
  /** Adds a warning. Pass it as the `onWarning` of a read or a write. */
  readonly onWarning: (event: CollectedWarning) => void;
}

const MAX_WARNINGS = 1000;

/** Collects the warnings of a reader or a writer, and those given to the collector's `onWarning`. */
export function collectWarnings(source?: ReaderOrWriter): WarningCollector {
  const warnings: CollectedWarning[] = [];
  let dropped = 0;
  const onWarning = ({ code, warning }: CollectedWarning) => {
    if (warnings.length < MAX_WARNINGS) warnings.push({ code, warning });
    else dropped++;
  };
  return {
    ...(source === undefined ? subscription(() => {}) : subscribe(source, { warningOccurred: onWarning })),
    warnings,
    onWarning,
    get dropped() {
      return dropped;
    },
  };
}
