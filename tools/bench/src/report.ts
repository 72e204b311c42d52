/** What the command line decides for every section. */
export interface Settings {
  readonly folder: string;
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

/** Prints a Markdown table as its rows come, and nothing when there are none. */
export async function printTable(title: string, header: Row, rows: AsyncIterable<Row>): Promise<void> {
  const line = (cells: Row) => `| ${cells.join(" | ")} |`;
  let heading = `\n### ${title}\n\n${line(header)}\n${line(header.map(() => "---"))}\n`;
  for await (const row of rows) {
    console.log(heading + line(row));
    heading = "";
  }
}
