import { check, isObject } from "../checks.js";

/** A node of a metadata tree: a leaf with a `value`, or a branch with `children`. */
export interface MetadataNode {
  name: string;
  value?: unknown;
  children?: MetadataNode[];
  /** Marks a branch whose children are the items of a list, not named fields. */
  list?: boolean;
}

const isLeaf = (value: unknown): boolean => !isObject(value) || ArrayBuffer.isView(value);

export function toTree(name: string, value: unknown): MetadataNode {
  if (isLeaf(value)) return { name, value: isObject(value) ? structuredClone(value) : value };
  if (Array.isArray(value)) return { name, list: true, children: value.map((item) => toTree("item", item)) };
  const fields = Object.entries(value as object).filter(([, field]) => field !== undefined);
  return { name, children: fields.map(([key, field]) => toTree(key, field)) };
}

/** Merges a tree into `base`: fields merge one by one, while leaves and lists replace what was there. */
export function fromTree(node: MetadataNode, base?: unknown): unknown {
  check(typeof node?.name === "string", "every node of a metadata tree must have a name");
  const { children } = node;
  if (children === undefined) return node.value;
  check(Array.isArray(children), `the children of ${node.name} must be an array`);
  if (node.list) return children.map((child) => fromTree(child));
  const fields = new Map(isLeaf(base) ? [] : Object.entries(base as object));
  for (const child of children) fields.set(child?.name, fromTree(child, fields.get(child?.name)));
  return Object.fromEntries(fields);
}
