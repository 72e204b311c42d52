import { median } from "./timing.js";

/** What the command line decides for every section. */
export interface Settings {
  readonly folder: string;
  /** How often a measure is repeated in new processes, which gives its range. */
  readonly rounds: number;
  /** Timed runs on each input in a round. */
  readonly runs: number;
  readonly withAllPeers: boolean;
  readonly chart: string | undefined;
  /** Whether a row is to be measured. */
  wants(name: string): boolean;
}

export type Row = readonly string[];

export const ratio = (value: number | undefined): string => value?.toFixed(value < 10 ? 2 : 1) ?? "";

export const megabytes = (bytes: number): string => `${Math.round(bytes / 1e6)} MB`;

export const against = (value: number, target: number | undefined): string =>
  target === undefined ? "" : `${target}${value > target ? " (missed)" : ""}`;

export const atLeast = (value: number, target: number): string => `${target}${value < target ? " (missed)" : ""}`;

export const range = (values: readonly number[]): string =>
  `${ratio(Math.min(...values))} to ${ratio(Math.max(...values))}`;

/** The cells for a ratio that was measured in several rounds: its median, its range and its target. */
export const ratioCells = (values: readonly number[], target: number | undefined): Row => [
  `**${ratio(median(values))}**`,
  range(values),
  against(median(values), target),
];

/** Prints a Markdown table as its rows come, and nothing when there are none. */
export async function printTable(title: string, header: Row, rows: AsyncIterable<Row>): Promise<void> {
  const line = (cells: Row) => `| ${cells.join(" | ")} |`;
  let heading = `\n### ${title}\n\n${line(header)}\n${line(header.map(() => "---"))}\n`;
  for await (const row of rows) {
    console.log(heading + line(row));
    heading = "";
  }
}
