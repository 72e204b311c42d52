import { expect } from "./expect.js";

/** An event, with the name of the listener's method that got it. */
export interface Heard {
  readonly name: string;
  readonly percentageDone?: number;
  readonly imageIndex?: number;
}

export type Ear = (event: Heard) => void;

/** What ends an operation that was cancelled or failed, for a reader and for a writer. */
const ABORTED = "(read|write)Aborted ";

const EVENT_NAMES = [
  ...["sequenceStarted", "sequenceComplete", "readAborted", "writeAborted"],
  ...["imageStarted", "imageProgress", "imageComplete", "passStarted", "imageUpdate", "passComplete"],
  ...["thumbnailStarted", "thumbnailProgress", "thumbnailComplete"],
  ...["thumbnailPassStarted", "thumbnailUpdate", "thumbnailPassComplete"],
];

/** A progress and update listener, for readers and writers, that passes every event on. */
export const listenerFor = (ear: Ear): object =>
  Object.fromEntries(EVENT_NAMES.map((name) => [name, (event: object) => ear({ ...event, name })]));

// Java's order of events, as patterns over their names.
const IMAGE_STEPS = "(image(Progress|Update) )";
const THUMBNAIL_STEPS = "(thumbnail(Progress|Update) )";
const THUMBNAIL_PASS = `thumbnailPassStarted ${THUMBNAIL_STEPS}*thumbnailPassComplete `;
const THUMBNAIL = `thumbnailStarted (${THUMBNAIL_STEPS}|${THUMBNAIL_PASS})*thumbnailComplete `;
const IMAGE_BODY = `imageStarted (${IMAGE_STEPS}|passStarted ${IMAGE_STEPS}*passComplete |${THUMBNAIL})*`;
const IMAGE = `${IMAGE_BODY}imageComplete `;

const ORDERS = {
  complete: new RegExp(`^${IMAGE}$`),
  aborted: new RegExp(`^${IMAGE_BODY}(passStarted ${IMAGE_STEPS}*|thumbnailStarted ${THUMBNAIL_STEPS}*)?${ABORTED}$`),
  sequence: new RegExp(`^sequenceStarted (${IMAGE}(${THUMBNAIL})*)+sequenceComplete $`),
};

/** The events come in the order of an operation with that outcome, and progress rises within each image. */
export function expectOrder(events: readonly Heard[], outcome: keyof typeof ORDERS): void {
  const names = events.map(({ name }) => `${name} `).join("");
  const summary = names.replace(/\b((?:\w+ ){1,2}?)\1+/g, "$1... ").slice(0, 400);
  expect(ORDERS[outcome].test(names), `these are not the events of one ${outcome} operation: ${summary || "none"}`);
  let reached = 0;
  for (const { name, percentageDone = 0 } of events) {
    if (name === "imageStarted") reached = 0;
    if (name === "imageComplete") expect(reached === 100, `progress ends at ${reached}, not 100`);
    if (name !== "imageProgress") continue;
    expect(percentageDone > reached && percentageDone <= 100, `progress goes from ${reached} to ${percentageDone}`);
    reached = percentageDone;
  }
}

const MIN_REPORTS = 10;

export function expectSteadyProgress(events: readonly Heard[]): void {
  const count = events.filter(({ name }) => name === "imageProgress").length;
  expect(count >= MIN_REPORTS, `a long job must report progress ${MIN_REPORTS} times, and this one did so ${count}`);
}
