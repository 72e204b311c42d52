import { Random } from "./random.js";

/** One test. Hand it to any runner: `it(check.name, check.run)`. */
export interface Check {
  readonly name: string;
  /** Rejects, saying what was tried and what went wrong, when the plug-in breaks the contract. */
  readonly run: () => Promise<void>;
}

/** The options that every contract takes. */
export interface ContractOptions {
  /** Picks the random cases. The same seed gives the same cases. Default: 1. */
  readonly seed?: number;
  /** How long one case may take before it counts as a hang. Default: 30 seconds. */
  readonly timeoutMs?: number;
}

/** What a check works with. */
export interface Trial {
  readonly random: Random;
  /** Runs one case: a failure is prefixed with `label`, and a hang becomes a failure. */
  step<T>(label: string, work: () => Promise<T>): Promise<T>;
}

/** Checks by name. */
export type Clauses<Subject> = Readonly<Record<string, (subject: Subject, trial: Trial) => Promise<void>>>;

const DEFAULT_TIMEOUT_MS = 30_000;

async function step<T>(label: string, work: () => Promise<T>, timeoutMs: number): Promise<T> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const hang = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(`still waiting after ${timeoutMs} ms`)), timeoutMs);
  });
  try {
    return await Promise.race([work(), hang]);
  } catch (cause) {
    throw new Error(`${label}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
  } finally {
    clearTimeout(timer);
  }
}

/** Makes a check of each clause. They share one subject, which is prepared by the first that runs. */
export function checksOf<Subject>(
  prefix: string,
  clauses: Clauses<Subject>,
  prepare: () => Promise<Subject>,
  { seed = 1, timeoutMs = DEFAULT_TIMEOUT_MS }: ContractOptions,
): Check[] {
  let subject: Promise<Subject> | undefined;
  return Object.entries(clauses).map(([title, clause]) => {
    const name = `${prefix}: ${title}`;
    async function run(): Promise<void> {
      subject ??= step("preparing", prepare, timeoutMs);
      const random = new Random(`${seed} ${name}`);
      await clause(await subject, { random, step: (label, work) => step(label, work, timeoutMs) });
    }
    return { name, run };
  });
}
