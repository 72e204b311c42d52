import { stripVTControlCharacters } from "node:util";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { TerminalProgressBar } from "../src/index.js";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function fakeTerminal(fields = {}) {
  const writes = [];
  /** What is left on the screen: a carriage return here always comes with erasing the line. */
  const screen = () =>
    stripVTControlCharacters(writes.join(""))
      .split("\n")
      .map((line) => line.split("\r").at(-1));
  return { isTTY: true, columns: 30, write: (text) => writes.push(text), writes, screen, ...fields };
}

it("appears after the delay with the latest value, and is erased on closing", () => {
  const terminal = fakeTerminal();
  const bar = new TerminalProgressBar(terminal, { label: "a.png" });
  bar.value = 10;
  bar.value = 55.5;
  expect(terminal.writes).toEqual([]);
  vi.advanceTimersByTime(250);
  expect(terminal.screen()).toEqual(["█████░░░░░  55% a.png"]);
  bar.close();
  expect(terminal.screen()).toEqual([""]);
});

it("writes nothing for quick work, and leaves no timer", () => {
  const terminal = fakeTerminal();
  const bar = new TerminalProgressBar(terminal);
  bar.value = 100;
  bar.close();
  bar.value = 100;
  expect([vi.getTimerCount(), terminal.writes]).toEqual([0, []]);
});

it("draws a flood of values twice: at once, and the last", () => {
  const terminal = fakeTerminal();
  const bar = new TerminalProgressBar(terminal, { max: 400, delayMs: 0 });
  for (let i = 0; i < 300; i++) bar.value++;
  vi.runAllTimers();
  expect(terminal.writes).toHaveLength(2);
  expect(terminal.screen()).toEqual(["███████░░░  75% 300/400"]);
});

it("logs above the bar", () => {
  const terminal = fakeTerminal();
  const bar = new TerminalProgressBar(terminal, { delayMs: 0 });
  bar.value = 100;
  bar.log("careful");
  expect(terminal.screen()).toEqual(["careful", "██████████ 100%"]);
});

it("gives a pipe the log alone", () => {
  const terminal = fakeTerminal({ isTTY: false });
  const bar = new TerminalProgressBar(terminal, { delayMs: 0 });
  bar.value = 50;
  bar.log("careful");
  bar.close();
  expect(terminal.writes).toEqual(["careful\n"]);
});

it("escapes a label and cuts it to the width", () => {
  const terminal = fakeTerminal({ columns: 60 });
  new TerminalProgressBar(terminal, { label: `\x1b[2J\n\u202e${"x".repeat(99)}`, delayMs: 0 }).value = 0;
  expect(terminal.screen()).toEqual([`${"░".repeat(20)}   0% \\u001b[2J\\u000a\\u202e${"x".repeat(12)}`]);
});
