import { check } from "../checks.js";
import type { WarningValues } from "./context.js";

/** Messages by base name, then by BCP 47 tag, then by keyword. The tag `""` is the fallback. */
export type ResourceBundles = Readonly<Record<string, Readonly<Record<string, Readonly<Record<string, string>>>>>>;

/** The bundle that translates a codec's warnings, by code. */
export const WARNINGS_BUNDLE = "warnings";

/** Tries `de-CH`, then `de`, then the fallback. */
export function findMessage(bundles: ResourceBundles, baseName: string, keyword: string, locale: string | null) {
  const subtags = locale?.split("-") ?? [];
  for (let count = subtags.length; count >= 0; count--) {
    const message: unknown = bundles[baseName]?.[subtags.slice(0, count).join("-")]?.[keyword];
    if (typeof message === "string") return message;
  }
  return undefined;
}

export const fillMessage = (message: string, values?: WarningValues): string =>
  values ? message.replace(/\{(\w+)}/g, (mark, name: string) => String(values[name] ?? mark)) : message;

/** Implements both of Java's forms of `processWarningOccurred`. Returns a function from a locale to the event's fields. */
export function warningFields(bundles: ResourceBundles, textOrBaseName: string, keyword?: string) {
  check(typeof textOrBaseName === "string", "the warning or its base name must be a string");
  if (keyword === undefined) return () => ({ code: "warning", warning: textOrBaseName });
  const anyLocale = Object.values(bundles[textOrBaseName] ?? {}).find((messages) => Object.hasOwn(messages, keyword));
  const fallback = anyLocale?.[keyword];
  check(typeof fallback === "string", `there is no message ${keyword} in the bundle ${textOrBaseName}`);
  return (locale: string | null) => ({
    code: keyword,
    warning: findMessage(bundles, textOrBaseName, keyword, locale) ?? fallback,
  });
}
