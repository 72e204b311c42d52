import type { OptionDeclaration } from "@scanline/core";
import { checkOption, closestName } from "@scanline/core/support";
import { illegalArgument, OPTIONS } from "../messages.js";
import type { ConvertOptions } from "./types.js";

type Check = (name: string, value: unknown) => void;

const declared =
  (declaration: OptionDeclaration): Check =>
  (name, value) =>
    checkOption(`\`${name}\``, value, declaration);
const integer = (min: number, max?: number) => declared({ type: "integer", min, max });
const oneOf = (...values: (string | number)[]) => declared({ type: "choice", values });
const [boolean, string, object] = [
  declared({ type: "boolean" }),
  declared({ type: "string" }),
  declared({ type: "object" }),
];

const satisfying =
  (expected: string, test: (value: unknown) => boolean): Check =>
  (name, value) => {
    if (!test(value)) throw illegalArgument(`\`${name}\` must be ${expected}`);
  };

const listOf =
  (expected: string, lengths: (length: number) => boolean, checkItem: Check): Check =>
  (name, value) => {
    satisfying(expected, () => Array.isArray(value) && lengths(value.length))(name, value);
    for (const item of value as unknown[]) checkItem(name, item);
  };

/** The option that does what a name of core's, or a field of `resize`, asks for. */
function equivalentOf(name: string): string | undefined {
  if (Object.hasOwn(RESIZE, name)) return `resize.${name}`;
  return Object.hasOwn(OPTIONS, name) ? OPTIONS[name] : undefined;
}

/** The error for a name that is none of `names`. */
export function unknownOption(name: string, names: readonly string[], prefix = ""): Error {
  const meant = (!prefix && equivalentOf(name)) || closestName(name, names);
  const advice = meant ? `did you mean \`${prefix}${meant}\`?` : prefix && `there are ${names.join(", ") || "none"}`;
  return illegalArgument(`there is no option "${prefix}${name}"${advice && `; ${advice}`}`);
}

export const givenEntries = (options: object): [string, unknown][] =>
  Object.entries(options).filter(([, value]) => value != null);

const RESIZE: Readonly<Record<string, Check>> = {
  width: integer(1),
  height: integer(1),
  fit: oneOf("inside", "cover", "fill"),
  enlarge: boolean,
  kernel: oneOf("lanczos3", "nearest"),
};

function checkResize(name: string, value: unknown): void {
  const hasSide = () => (Object(value).width ?? Object(value).height) != null;
  satisfying("an object with a width, a height or both", hasSide)(name, value);
  for (const [key, field] of givenEntries(value as object)) {
    if (!Object.hasOwn(RESIZE, key)) throw unknownOption(key, Object.keys(RESIZE), `${name}.`);
    RESIZE[key]!(`${name}.${key}`, field);
  }
}

function checkRegion(name: string, value: unknown): void {
  for (const key of ["x", "y"]) integer(0)(`${name}.${key}`, Object(value)[key]);
  for (const key of ["width", "height"]) integer(1)(`${name}.${key}`, Object(value)[key]);
}

const isRange = (value: unknown): boolean =>
  value === "auto" ||
  (Array.isArray(value) && value.length === 2 && value.every(Number.isFinite) && value[0] !== value[1]);
const callback = satisfying("a function", (value) => typeof value === "function");
const having = (expected: string, method: string) =>
  satisfying(expected, (value) => typeof Object(value)[method] === "function");

const MAX_COLORS = 256;

const CHECKS: Readonly<Record<keyof ConvertOptions, Check>> = {
  format: string,
  image: declared({ type: "integer" }),
  region: checkRegion,
  subsample: integer(1),
  rotate: oneOf(0, 90, 180, 270),
  flip: oneOf("horizontal", "vertical"),
  resize: checkResize,
  sizes: listOf("a list of sides in pixels", (length) => length > 0, integer(1)),
  bands: listOf("a list of one or three bands", (length) => length === 1 || length === 3, integer(0)),
  range: satisfying('"auto" or two different numbers', isRange),
  color: oneOf("srgb"),
  background: satisfying("a colour such as #ff8800", (value) => /^#([\da-f]{3}){1,2}$/i.test(String(value))),
  colors: integer(2, MAX_COLORS),
  quality: declared({ type: "number", min: 0, max: 100 }),
  compression: string,
  progressive: boolean,
  tile: integer(1),
  pyramid: boolean,
  delay: declared({ type: "number", min: 0, max: Number.MAX_SAFE_INTEGER }),
  loop: integer(0),
  strip: boolean,
  keep: listOf("a list", () => true, oneOf("color", "orientation", "copyright", "resolution")),
  stripPosition: boolean,
  partial: boolean,
  sync: boolean,
  limits: object,
  signal: having("an AbortSignal", "addEventListener"),
  onProgress: callback,
  onWarning: callback,
  io: having("an ImageIO", "createImageReader"),
};

export const OPTION_NAMES = Object.keys(CHECKS);

/** Splits the options into checked ones of this package and the rest, which must be formats' own. Null means unset. */
export function checkOptions(given: ConvertOptions | null | undefined) {
  if (given != null && typeof given !== "object") {
    throw illegalArgument('the options must be an object, such as { format: "png" }');
  }
  const entries = givenEntries(given ?? {});
  const own = entries.filter(([name]) => OPTION_NAMES.includes(name));
  for (const [name, value] of own) CHECKS[name as keyof ConvertOptions](name, value);
  const options: ConvertOptions = Object.fromEntries(own);
  if (options.sizes && options.resize) throw illegalArgument("`sizes` and `resize` cannot be used together");
  return { options, others: entries.filter((entry) => !own.includes(entry)) };
}
