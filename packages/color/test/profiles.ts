// Builds ICC profiles, by ICC.1:2022.

const ascii = (text) => [...Buffer.from(text, "latin1")];
const u16 = (...values) => values.flatMap((value) => [(value >> 8) & 0xff, value & 0xff]);
const u32 = (...values) => values.flatMap((value) => u16(value >> 16, value));
const fixed = (...values) => u32(...values.map((value) => Math.round(value * 0x10000)));
const tag = (type, data) => [...ascii(type), ...u32(0), ...data];
const D50 = [0.9642, 1, 0.8249];

export const gammaCurve = (gamma) => tag("curv", [...u32(1), ...u16(Math.round(gamma * 256))]);
export const parametricCurve = (type, ...parameters) => tag("para", [...u16(type, 0), ...fixed(...parameters)]);
export const tableCurve = (count, curve) =>
  tag("curv", [
    ...u32(count),
    ...u16(...Array.from({ length: count }, (_, i) => Math.round(curve(i / (count - 1)) * 0xffff))),
  ]);
export const cicpTag = (primaries, transfer) => tag("cicp", [primaries, transfer, 0, 1]);

export const decodeSRGB = (x) => (x <= 0.04045 ? x / 12.92 : ((x + 0.055) / 1.055) ** 2.4);
export const encodeSRGB = (y) =>
  y <= 0.0031308 ? Math.max(0, y) * 12.92 : 1.055 * Math.min(1, y) ** (1 / 2.4) - 0.055;
export const SRGB_CURVE = parametricCurve(3, 2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045);

/** The XYZ of red, green and blue under D50. */
export const COLORANTS = {
  sRGB: [
    [0.43607, 0.22249, 0.01392],
    [0.38515, 0.71687, 0.09708],
    [0.14307, 0.06061, 0.7141],
  ],
  p3: [
    [0.51512, 0.2412, -0.00105],
    [0.29198, 0.69225, 0.04189],
    [0.1571, 0.06657, 0.78407],
  ],
  proPhoto: [
    [0.79767, 0.28804, 0],
    [0.13519, 0.71188, 0],
    [0.03134, 0.00009, 0.82491],
  ],
};

function profileOf(deviceClass, dataSpace, connectionSpace, tags) {
  const entries = Object.entries({ wtpt: tag("XYZ ", fixed(...D50)), ...tags });
  const start = 132 + 12 * entries.length;
  let [table, data] = [[], []];
  for (const [signature, bytes] of entries) {
    table = table.concat(ascii(signature), u32(start + data.length, bytes.length));
    data = data.concat(bytes, new Array(-bytes.length & 3).fill(0));
  }
  const profile = new Uint8Array(start + data.length);
  profile.set([...u32(profile.length, 0, 0x02400000), ...ascii(deviceClass + dataSpace + connectionSpace)]);
  profile.set(ascii("acsp"), 36);
  profile.set(fixed(...D50), 68);
  profile.set(u32(entries.length).concat(table, data), 128);
  return profile;
}

export function matrixProfile(colorants, curve, more = {}) {
  const tags = [..."rgb"].flatMap((band, i) => [
    [`${band}XYZ`, tag("XYZ ", fixed(...colorants[i]))],
    [`${band}TRC`, curve],
  ]);
  return profileOf("mntr", "RGB ", "XYZ ", { ...Object.fromEntries(tags), ...more });
}

export const grayProfile = (curve, connectionSpace = "XYZ ") =>
  profileOf("mntr", "GRAY", connectionSpace, { kTRC: curve });

/** A lut16Type table of two points on each side, from a function that gives L*, a* and b* at its corners. */
export function labTable(numInputs, labAt) {
  const lines = (count) => u16(...new Array(count).fill([0, 0xffff]).flat());
  const corners = Array.from({ length: 2 ** numInputs }, (_, corner) => {
    const [l, a, b] = labAt(...[...corner.toString(2).padStart(numInputs, "0")].map(Number));
    return u16(Math.round(l * 652.8), (a + 128) * 256, (b + 128) * 256);
  });
  const header = [numInputs, 3, 2, 0, ...fixed(1, 0, 0, 0, 1, 0, 0, 0, 1), ...u16(2, 2)];
  return tag("mft2", [...header, ...lines(numInputs), ...corners.flat(), ...lines(3)]);
}

/** A press whose inks are all neutral, so that its colours are far from those of the formula without a profile. */
export const pressProfile = (inkLightness = 50, more = {}) =>
  profileOf("scnr", "CMYK", "Lab ", {
    A2B0: labTable(4, (c, m, y, k) => [k ? 0 : c || m || y ? inkLightness : 100, 0, 0]),
    ...more,
  });

export const P3 = matrixProfile(COLORANTS.p3, SRGB_CURVE);
export const PRO_PHOTO = matrixProfile(COLORANTS.proPhoto, gammaCurve(1.8));
export const LINEAR_GRAY = grayProfile(gammaCurve(1));
export const PRESS = pressProfile();
