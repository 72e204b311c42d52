// What the build reads from a package.json.

/**
 * The entries that a part of a manifest names, as the source of each by its name.
 * @param pattern - Matches a path under dist, and captures the entry's name.
 */
export function entriesIn(fields, pattern) {
  const paths = [...JSON.stringify(fields ?? {}).matchAll(/"\.\/dist\/([\w./-]+)"/g)].map(([, path]) => path);
  const names = paths.flatMap((path) => pattern.exec(path)?.[1] ?? []);
  return Object.fromEntries(names.map((name) => [name, `src/${name}.ts`]));
}

/** The packages that stay imports. All others are inlined. */
export const externalsOf = ({ dependencies, peerDependencies, optionalDependencies }) =>
  Object.keys({ ...dependencies, ...peerDependencies, ...optionalDependencies });

/** What a field of `exports` or `imports` gives under some conditions, as Node resolves it. */
export function resolveTarget(target, conditions) {
  if (typeof target !== "object" || target === null) return target;
  return Object.entries(target)
    .filter(([condition]) => condition === "default" || conditions.includes(condition))
    .map(([, nested]) => resolveTarget(nested, conditions))
    .find((path) => path !== undefined);
}
