// Takes JPEG files apart and puts them together, with no code of the codec.

export const [SOF0, SOF2, DHT, SOS, DQT, DRI, APP0, COM] = [0xc0, 0xc2, 0xc4, 0xda, 0xdb, 0xdd, 0xe0, 0xfe];
export const SOI = [0xff, 0xd8];
export const EOI = [0xff, 0xd9];

export const join = (...parts) => new Uint8Array(Buffer.concat(parts.map((part) => Buffer.from(part))));

export const u16 = (value) => [value >> 8, value & 255];

export function segment(marker, ...parts) {
  const data = join(...parts);
  return join([0xff, marker], u16(data.length + 2), data);
}

/** Each segment, from its marker to the next; that of a scan includes its data. */
export function segmentsOf(file: Uint8Array) {
  const segments = [];
  for (let start = 2; file[start + 1] !== EOI[1]; ) {
    const marker = file[start + 1];
    const dataEnd = start + 2 + file[start + 2] * 256 + file[start + 3];
    let end = dataEnd;
    while (marker === SOS && (file[end] !== 0xff || file[end + 1] === 0 || file[end + 1] >> 3 === 0xd0 >> 3)) end++;
    segments.push({ marker, start, dataEnd, end, data: file.subarray(start + 4, dataEnd) });
    start = end;
  }
  return segments;
}

export const find = (file, marker) => segmentsOf(file).find((found) => found.marker === marker);
export const scansOf = (file) => segmentsOf(file).filter(({ marker }) => marker === SOS);

export const insert = (file, at, ...parts) => join(file.subarray(0, at), ...parts, file.subarray(at));

export function without(file, marker) {
  const kept = segmentsOf(file).filter((found) => found.marker !== marker);
  return join(SOI, ...kept.map(({ start, end }) => file.subarray(start, end)), EOI);
}

/** With bytes of a segment's data replaced. */
export function patch(file, marker, offset, bytes) {
  const copy = new Uint8Array(file);
  copy.set(bytes, find(file, marker).start + 4 + offset);
  return copy;
}

export const contains = (file, part) => Buffer.from(file).includes(Buffer.from(part));
