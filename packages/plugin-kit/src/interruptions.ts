import type { Clauses, Trial } from "./check.js";
import { type Ear, expectOrder, type Heard } from "./events.js";
import { expect, expectRejection } from "./expect.js";
import { landmarks } from "./random.js";

/** Called before each access to the source, which waits for what it returns. */
export type Gate = () => Promise<void> | undefined;

/** What meddles with one run. */
export interface Meddling {
  readonly signal?: AbortSignal;
  readonly ear?: Ear;
  readonly gate?: Gate;
}

/** A reader or a writer with one job to do, so that both face the same interruptions. */
export interface Rig {
  /** The event that comes with each block of pixels. */
  readonly pulse: string;
  run(meddling: Meddling): Promise<unknown>;
  abort(): void;
  /** Does the job again on the same object, undisturbed, and checks its pixels. */
  expectUsable(): Promise<void>;
}

interface Rigged {
  rig(): Promise<Rig>;
}

/** Long enough for core to owe the event loop a turn. */
const SLOW_LISTENER_MS = 10;
/** A timer is due after the first slow event; the others allow for the phases of the event loop. */
const MAX_SLOW_EVENTS = 5;

export const stallForever = (): Promise<never> => new Promise(() => {});

const isEnding = ({ name }: Heard): boolean => /^imageComplete|Aborted$/.test(name);

/** Runs a case on a new rig, which must work afterwards. */
function onRig(subject: Rigged, trial: Trial, label: string, work: (rig: Rig) => Promise<void>): Promise<void> {
  return trial.step(label, async () => {
    const rig = await subject.rig();
    await work(rig);
    await trial.step("the next operation", () => rig.expectUsable());
  });
}

/** The events and the number of accesses to the source when nothing interferes. */
function rehearse(subject: Rigged, trial: Trial) {
  return trial.step("undisturbed", async () => {
    const seen = { events: [] as Heard[], numAccesses: 0 };
    const rig = await subject.rig();
    await rig.run({ ear: (event) => seen.events.push(event), gate: () => void seen.numAccesses++ });
    return seen;
  });
}

/** Starts a run in which `interrupt` is called once, from the first event that `isMoment` accepts. */
function runUntil(rig: Rig, isMoment: (event: Heard) => boolean, interrupt: () => void, signal?: AbortSignal) {
  const events: Heard[] = [];
  let isDone = false;
  function ear(event: Heard): void {
    events.push(event);
    if (isDone || !isMoment(event)) return;
    isDone = true;
    interrupt();
  }
  return { events, outcome: rig.run({ ear, signal }) };
}

function cancellation() {
  const [controller, reason] = [new AbortController(), new Error("cancelled by the test")];
  return { signal: controller.signal, reason, cancel: () => controller.abort(reason) };
}

const MOMENTS: Record<string, (event: Heard) => boolean> = {
  "at the start": ({ name }) => name === "imageStarted",
  "at the first progress": ({ name }) => name === "imageProgress",
  "half way": ({ percentageDone = 0 }) => percentageDone >= 50,
};

async function cancelFromTimer(rig: Rig): Promise<void> {
  const { signal, reason, cancel } = cancellation();
  const events: Heard[] = [];
  let numSlow = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  // A slow listener makes any job a long one, without a large sample or a limit on time.
  function ear(event: Heard): void {
    events.push(event);
    if (isEnding(event)) clearTimeout(timer);
    if (event.name !== rig.pulse || signal.aborted || numSlow++ > MAX_SLOW_EVENTS) return;
    timer ??= setTimeout(cancel);
    for (const end = performance.now() + SLOW_LISTENER_MS; performance.now() < end; );
  }
  const outcome = rig.run({ ear, signal });
  await outcome.catch(() => {});
  expect(numSlow <= MAX_SLOW_EVENTS, "the event loop did not turn between blocks of pixels");
  await (signal.aborted ? expectRejection(reason, () => outcome) : outcome);
  expectOrder(events, signal.aborted ? "aborted" : "complete");
}

async function cancelWhileStalled(rig: Rig, accessIndex: number): Promise<void> {
  const { signal, reason, cancel } = cancellation();
  let count = 0;
  function gate() {
    if (count++ < accessIndex) return undefined;
    setTimeout(cancel);
    return stallForever();
  }
  const outcome = rig.run({ gate, signal });
  await outcome.catch(() => {});
  // A codec that reads ahead may not need what it was waiting for.
  await (signal.aborted ? expectRejection(reason, () => outcome) : outcome);
}

export const interruptions: Clauses<Rigged> = {
  "rejects at once when its signal is already aborted": (subject, trial) =>
    onRig(subject, trial, "with an aborted signal", async (rig) => {
      const { signal, reason, cancel } = cancellation();
      let numTraces = 0;
      cancel();
      await expectRejection(reason, () => rig.run({ signal, ear: () => numTraces++, gate: () => void numTraces++ }));
      expect(numTraces === 0, "it fired events or touched the source");
    }),

  async "is cancelled from a listener"(subject, trial) {
    for (const [moment, isMoment] of Object.entries(MOMENTS)) {
      await onRig(subject, trial, `by a signal ${moment}`, async (rig) => {
        const { signal, reason, cancel } = cancellation();
        const { events, outcome } = runUntil(rig, isMoment, cancel, signal);
        await expectRejection(reason, () => outcome);
        expectOrder(events, "aborted");
      });
      await onRig(subject, trial, `by abort() ${moment}`, async (rig) => {
        const { events, outcome } = runUntil(rig, isMoment, () => rig.abort());
        await outcome;
        expectOrder(events, "aborted");
      });
    }
    await onRig(subject, trial, "abort() while idle", async (rig) => rig.abort());
  },

  "is cancelled from a timer": (subject, trial) => onRig(subject, trial, "with a slow listener", cancelFromTimer),

  async "is cancelled while its source is stalled"(subject, trial) {
    const { numAccesses } = await rehearse(subject, trial);
    for (const index of landmarks(numAccesses)) {
      await onRig(subject, trial, `at access ${index} of ${numAccesses}`, (rig) => cancelWhileStalled(rig, index));
    }
  },

  async "rejects with what a listener throws, and stays usable"(subject, trial) {
    const rehearsal = await rehearse(subject, trial);
    for (const name of new Set(rehearsal.events.map((event) => event.name))) {
      await onRig(subject, trial, `throwing from ${name}`, async (rig) => {
        const error = new Error("thrown by the test");
        const raise = () => {
          throw error;
        };
        const { events, outcome } = runUntil(rig, (event) => event.name === name, raise);
        await expectRejection(error, () => outcome);
        expectOrder(events, name === "imageComplete" ? "complete" : "aborted");
      });
    }
  },
};
