type ViewClass = new (buffer: ArrayBufferLike) => ArrayBufferView;

const isShared = (buffer: ArrayBufferLike): boolean => buffer[Symbol.toStringTag] === "SharedArrayBuffer";

/** A view of part of a buffer, such as one of Node's small `Buffer`s, shares it with other data. */
const fillsBuffer = (view: ArrayBufferView): boolean => view.byteLength === view.buffer.byteLength;

/** A view's contents in a buffer of their own. Cloning the view would copy all of the buffer behind it. */
export function copyOf<View extends ArrayBufferView>(view: View): View {
  const { buffer } = new Uint8Array(view.buffer, view.byteOffset, view.byteLength).slice();
  // By name, since the constructor of a `Buffer` is deprecated.
  const Class: ViewClass = Reflect.get(globalThis, Object(view)[Symbol.toStringTag]);
  return new Class(buffer) as View;
}

/** Plain data in which no view drags a larger buffer along, as metadata that points into its file would. */
export function compact<Value>(value: Value): Value {
  if (ArrayBuffer.isView(value)) return fillsBuffer(value) ? value : copyOf(value);
  if (Array.isArray(value)) return value.map(compact) as Value;
  if (Object.prototype.toString.call(value) !== "[object Object]") return value;
  return Object.fromEntries(Object.entries(value as object).map(([key, field]) => [key, compact(field)])) as Value;
}

/** Collects the buffers that one message moves to the other thread. */
export class Transfers {
  readonly list: ArrayBuffer[] = [];
  readonly #mayDetach: boolean;

  /** @param mayDetach - Whether the sender gives up its arrays. Otherwise copies are moved. */
  constructor(mayDetach: boolean) {
    this.#mayDetach = mayDetach;
  }

  /** Gives the view to put in the message. */
  add<View extends ArrayBufferView>(view: View): View {
    if (isShared(view.buffer)) return view;
    const moved = this.#mayDetach && fillsBuffer(view) ? view : copyOf(view);
    if (!this.list.includes(moved.buffer as ArrayBuffer)) this.list.push(moved.buffer as ArrayBuffer);
    return moved;
  }
}
