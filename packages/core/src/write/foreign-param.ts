// Java lets a param that one writer made be passed to another, which ignores the settings that it does not support.

import { type ImageWriteParam, toWriteOptions, type WriteOptions } from "../param/write-param.js";

/** Marks options whose compression type some writer has accepted. An unknown type is then no spelling mistake. */
const FROM_WRITER = Symbol();

type Snapshot = WriteOptions & { [FROM_WRITER]?: true };

/** A validated copy of a param, which remembers whether a writer's `getDefaultWriteParam` made it. */
export function snapshotParam(param: WriteOptions | null | undefined): Snapshot {
  const options = toWriteOptions(param);
  return (param as Partial<ImageWriteParam> | null)?.getCompressionTypes?.()
    ? { ...options, [FROM_WRITER]: true }
    : options;
}

/** The compression type, if it was chosen for another writer and is not among `supported`. */
export function foreignCompressionType(options: Snapshot, supported: readonly string[] | undefined) {
  const type = options[FROM_WRITER] && options.compressionType;
  return type && supported && !supported.includes(type) ? type : undefined;
}
