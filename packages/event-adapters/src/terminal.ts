import type { ProgressBar } from "./progress.js";
import { checkArgument } from "./subscription.js";

/** A stream such as `process.stderr`. */
export interface Terminal {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

/** The options of a {@link TerminalProgressBar}. */
export interface TerminalProgressOptions {
  /** Text after the bar. */
  readonly label?: string;
  /** The value of a full bar. Default: 100. Any other is also shown as a count, such as `3/20`. */
  readonly max?: number;
  /** How long work runs before the bar appears, so that quick work shows none. Default: 250. */
  readonly delayMs?: number;
}

const PERCENT = 100;
const DEFAULT_DELAY_MS = 250;
const REDRAW_MS = 50;
const DEFAULT_COLUMNS = 80;
const MAX_BAR_COLUMNS = 30;

const ERASE_LINE = "\r\x1b[2K";
// With wrapping off, a label of wide characters cannot spill onto a second line that would never be erased.
const [WRAP_OFF, WRAP_ON] = ["\x1b[?7l", "\x1b[?7h"];

/** Escapes the characters that could control a terminal or reorder its text. */
const printable = (text: string): string =>
  text.replace(/[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** A one-line progress bar with the `value` and `max` of a `<progress>`. It draws on a terminal only. */
export class TerminalProgressBar implements ProgressBar, Disposable {
  /** Text after the bar, shown with its control characters escaped. A change appears with the next `value`. */
  label: string;
  /** The value of a full bar. */
  max: number;
  readonly #terminal: Terminal;
  #value = 0;
  #nextDrawTime: number;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isShown = false;
  #isClosed = false;

  constructor(
    terminal: Terminal,
    { label = "", max = PERCENT, delayMs = DEFAULT_DELAY_MS }: TerminalProgressOptions = {},
  ) {
    checkArgument(typeof terminal?.write === "function", "the terminal must be a stream such as process.stderr");
    this.label = label;
    this.max = max;
    this.#terminal = terminal;
    this.#nextDrawTime = Date.now() + delayMs;
  }

  /** How much is done, from 0 to `max`. Setting it redraws the bar, at most 20 times a second. */
  get value(): number {
    return this.#value;
  }

  set value(value: number) {
    this.#value = value;
    this.#requestDraw();
  }

  /** Writes a line, unescaped, above the bar. Unlike the bar, it is written even when the stream is not a terminal. */
  log(line: string): void {
    const wasShown = this.#isShown;
    this.#erase();
    this.#terminal.write(`${line}\n`);
    if (wasShown) this.#draw();
  }

  /** Erases the bar for good. */
  close(): void {
    this.#isClosed = true;
    clearTimeout(this.#timer);
    this.#erase();
  }

  /** Closes the bar at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.close();
  }

  #requestDraw(): void {
    if (!this.#terminal.isTTY || this.#isClosed) return;
    const wait = this.#nextDrawTime - Date.now();
    if (wait <= 0) this.#draw();
    else this.#timer ??= setTimeout(() => this.#draw(), wait);
  }

  #draw(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#nextDrawTime = Date.now() + REDRAW_MS;
    this.#isShown = true;
    this.#terminal.write(ERASE_LINE + WRAP_OFF + this.#line() + WRAP_ON);
  }

  #erase(): void {
    if (this.#isShown) this.#terminal.write(ERASE_LINE);
    this.#isShown = false;
  }

  #line(): string {
    const { value, max } = this;
    const columns = this.#terminal.columns || DEFAULT_COLUMNS;
    const fraction = Math.min(1, Math.max(0, value / max)) || 0;
    const barColumns = Math.min(MAX_BAR_COLUMNS, Math.floor(columns / 3));
    const bar = "█".repeat(Math.floor(fraction * barColumns)).padEnd(barColumns, "░");
    const percentage = `${Math.floor(fraction * PERCENT)}%`.padStart("100%".length);
    const count = max === PERCENT ? "" : `${Math.floor(value)}/${max}`;
    const line = [bar, percentage, count, printable(this.label)].filter(Boolean).join(" ");
    return [...line].slice(0, columns - 1).join("");
  }
}
