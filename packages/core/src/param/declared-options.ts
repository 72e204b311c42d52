import { check, checkInteger, checkOneOf, isObject } from "../checks.js";
import type { CodecContext } from "../pipeline/context.js";
import { listAll } from "../registry/lookup.js";
import type { IIORegistry } from "../registry/registry.js";
import { suggestion } from "./closest-name.js";

/** The values that one of a codec's own options takes. The codec itself checks what is inside an `object`. */
export type OptionDeclaration =
  | { readonly type: "boolean" | "string" | "object" }
  | { readonly type: "integer" | "number"; readonly min?: number; readonly max?: number }
  | { readonly type: "choice"; readonly values: readonly (string | number | boolean)[] };

/** A codec's own options by name. Callers give them under the format's name, as in `jpeg: { optimizeHuffman: false }`. */
export type OptionDeclarations = Readonly<Record<string, OptionDeclaration>>;

const SHARED = "sourceRegion sourceSubsampling sourceBands destinationOffset destinationType";
const CALLBACKS = "color signal limits onProgress onWarning";

export const READ_OPTIONS = `${SHARED} imageIndex ignoreMetadata destination destinationBands sourceProgressivePasses \
sourceRenderSize autoOrient composite allowPartial consumeInput ${CALLBACKS}`;

export const WRITE_OPTIONS = `compressionType compressionQuality tiling progressive pyramid original metadata \
${SHARED} ${CALLBACKS}`;

/** What a reader or a writer understands. */
export interface KnownOptions {
  readonly format: string;
  /** The names of core's options, with spaces between them. */
  readonly standard: string;
  /** Undefined for a codec that declares nothing, which may read any option. */
  readonly declared: OptionDeclarations | undefined;
  readonly registry: IIORegistry;
}

/** Throws `ILLEGAL_ARGUMENT` unless the value is one that the declaration allows. */
export function checkOption(name: string, value: unknown, declaration: OptionDeclaration): void {
  const { type, values, min = -Infinity, max }: { type: string; values?: readonly unknown[] } & Range = declaration;
  if (values) checkOneOf(name, value, values);
  else if (type === "integer") checkInteger(name, value, min, max);
  else if (type === "boolean") checkOneOf(name, value, [true, false]);
  else {
    check(typeof value === type, `${name} must be of the type ${type}`);
    const isInRange = type !== "number" || ((value as number) >= min && (value as number) <= (max ?? Infinity));
    check(isInRange, `${name} must be from ${min} to ${max ?? Infinity}`);
  }
}

interface Range {
  readonly min?: number;
  readonly max?: number;
}

const givenEntries = (options: object) => Object.entries(options).filter(([, value]) => value != null);

/** Throws for a wrong value of a declared option. Unknown names only get a warning, since released programs pass them. */
export async function checkOptions(options: object, known: KnownOptions, warn: CodecContext["warn"]): Promise<void> {
  const { format, declared, registry } = known;
  const names = [...known.standard.split(" "), ...Object.keys(declared ?? {}).map((name) => `${format}.${name}`)];
  const warnOfUnknown = (name: string, typed = name) => {
    const hint = suggestion(typed, names);
    if (declared || hint) warn("option-ignored", `there is no option ${name}, so it was ignored${hint}`);
  };
  for (const [name, value] of givenEntries(options)) {
    if (name === format && declared) {
      check(isObject(value), `the ${format} options must be an object`);
      for (const [key, own] of givenEntries(value)) {
        if (Object.hasOwn(declared, key)) checkOption(`${format}.${key}`, own, declared[key]!);
        else warnOfUnknown(`${format}.${key}`, key);
      }
    } else if (name !== format && name !== "defaultController" && !names.includes(name)) {
      // One param may serve several formats, and so hold the options of each.
      const formats = await Promise.all([
        listAll(registry, "reader", "formatNames"),
        listAll(registry, "writer", "formatNames"),
      ]);
      if (!formats.flat().includes(name)) warnOfUnknown(name);
    }
  }
}
