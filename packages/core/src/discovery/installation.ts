// Where and in which form this copy of core is installed.
import { fileURLToPath } from "node:url";

/** A bundle in CommonJS has no `import.meta.url`. */
const url: string | undefined = import.meta.url;

/** The file that holds this code. */
export const OWN_FILE = url?.startsWith("file:") ? fileURLToPath(url) : "";

const [, ownFolder, extension] =
  /^(.*)[\\/](?:dist[\\/](?:cjs[\\/])?discovery\.node|src[\\/]discovery[\\/]installation)\.(\w+)$/.exec(OWN_FILE) ?? [];

/** False when this code is part of an application's bundle. */
export const IS_UNBUNDLED = ownFolder !== undefined;

/** Whether this is the CommonJS build, which only loaders that cannot require an ES module get. */
export const IS_COMMONJS = extension === "cjs";

/**
 * A value that the ES module and the CommonJS build of one installed core share, when a process loads both.
 * A second copy of the same form, as after a test runner resets its modules, gets a new one.
 */
export function oncePerInstall<Value>(name: string, create: () => Value): Value {
  if (!IS_UNBUNDLED) return create();
  const keyOf = (isCommonJS: boolean) => Symbol.for(`scanline.${name} ${isCommonJS ? "cjs" : "esm"} ${ownFolder}`);
  const value: Value = Reflect.get(globalThis, keyOf(!IS_COMMONJS)) ?? create();
  Object.defineProperty(globalThis, keyOf(IS_COMMONJS), { value, configurable: true });
  return value;
}
