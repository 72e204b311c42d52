import type { Rectangle } from "@scanline/core";
import { InvalidArgumentError } from "commander";

const UNITS = ["", "K", "M", "G", "T"];
export const KIB = 1024;

export function integer(min: number, max = Number.MAX_SAFE_INTEGER): (text: string) => number {
  const range = max === Number.MAX_SAFE_INTEGER ? `of at least ${min}` : `from ${min} to ${max}`;
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number ${range}.`);
  };
}

export const parseList = (text: string): string[] => text.split(",").map((part) => part.trim());

const wholeNumbers = (text: string): number[] =>
  parseList(text).map((part) => (/^\d{1,15}$/.test(part) ? Number(part) : Number.NaN));

export const integerList = (example: string) => (text: string) => {
  const numbers = wholeNumbers(text);
  if (numbers.every(Number.isInteger)) return numbers;
  throw new InvalidArgumentError(`It must be whole numbers such as ${example}.`);
};

export function parseRegion(text: string): Rectangle {
  const numbers = wholeNumbers(text);
  const [x = 0, y = 0, width, height] = numbers;
  if (numbers.length === 4 && x >= 0 && y >= 0 && width && height) return { x, y, width, height };
  throw new InvalidArgumentError("It must be four whole numbers such as 0,0,640,480, the last two at least 1.");
}

/** A number alone is a width. */
export function parseSize(text: string): { width?: number; height?: number } {
  const [, width, height] = /^\s*([1-9]\d{0,14})?\s*(?:[x×]\s*([1-9]\d{0,14})?)?\s*$/i.exec(text) ?? [];
  if (width || height) return { width: width ? Number(width) : undefined, height: height ? Number(height) : undefined };
  throw new InvalidArgumentError("It must be a size in pixels such as 400x300, 400x or x300.");
}

export function parseRange(text: string): [number, number] | "auto" {
  if (text.trim().toLowerCase() === "auto") return "auto";
  const numbers = parseList(text).map((part) => (part === "" ? Number.NaN : Number(part)));
  if (numbers.length === 2 && numbers.every(Number.isFinite)) return numbers as [number, number];
  throw new InvalidArgumentError('It must be "auto", or two numbers such as 0,4095.');
}

/** A shell takes an unquoted # for the start of a comment, so it may be left out. */
export const parseColor = (text: string): string => (/^[\da-f]+$/i.test(text) ? `#${text}` : text);

export function parseLimit(text: string): number {
  if (/^(unlimited|infinity)$/i.test(text)) return Number.POSITIVE_INFINITY;
  const [, amount, unit = ""] = /^(\d+(?:\.\d+)?)(?:([KMGT])(?:i?B)?)?$/i.exec(text) ?? [];
  if (amount) return Math.floor(Number(amount) * KIB ** UNITS.indexOf(unit.toUpperCase()));
  throw new InvalidArgumentError('It must be a number such as 5000 or 2G, or "unlimited".');
}
