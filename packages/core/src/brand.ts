/**
 * Makes `instanceof` hold across copies of core, as when a global command line loads a project's plug-in.
 * A branded object may come from another copy, whose private fields differ, so use only its public members.
 */
export function brand(target: { prototype: object }, name: string): void {
  const mark = Symbol.for(`scanline.${name}`);
  Object.defineProperty(target.prototype, mark, { value: true });
  Object.defineProperty(target, Symbol.hasInstance, {
    value(this: unknown, candidate: unknown): boolean {
      if (this !== target) return Function.prototype[Symbol.hasInstance].call(this, candidate);
      return typeof candidate === "object" && candidate !== null && mark in candidate;
    },
  });
}
