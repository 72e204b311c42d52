import type { TerminalProgressBar } from "@scanline/event-adapters";

/** Control characters, line separators, and the marks and overrides that reorder bidirectional text. */
const UNSAFE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Makes text from a file or a user one line that cannot steer a terminal. The escapes are also JSON's. */
export const escapeText = (text: string): string =>
  text.replace(UNSAFE, (char) => SHORT_ESCAPES[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);

export const countOf = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** Writes lines to standard output. */
export function print(lines: readonly string[]): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(lines.map((line) => `${escapeText(line)}\n`).join(""), (error) => {
      if (error) reject(new Error(`cannot write to standard output: ${error.message}`));
      else resolve();
    });
  });
}

export const printJson = (value: unknown): Promise<void> => print(JSON.stringify(value, null, 2).split("\n"));

/** Writes one line to standard error, above the progress bar if there is one. */
export function complain(message: string, bar?: TerminalProgressBar): void {
  const line = `scanline: ${escapeText(message)}`;
  if (bar) bar.log(line);
  else process.stderr.write(`${line}\n`);
}

/** Pads all columns but the last to their widest cell. */
export function alignColumns(rows: readonly (readonly string[])[]): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, cell.length);
  }
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column]!))
      .join("  ")
      .trimEnd(),
  );
}
