import fc from "fast-check";
import sharp from "sharp";
import { expect, it } from "vitest";
import * as exif from "../src/index.js";
import { cameraExif, change, fakeJpeg, includes, MAKER_NOTE, MAKER_NOTE_POSITION, THUMBNAIL } from "./fixtures.js";

const blank = () => sharp({ create: { width: 8, height: 8, channels: 3, background: "red" } }).jpeg();

it("reads what libexif wrote", async () => {
  const file = await blank().withMetadata({ orientation: 8, density: 254 }).toBuffer();
  const blob = (await sharp(file).metadata()).exif.subarray("Exif\0\0".length);
  expect([exif.readOrientation(blob), exif.readResolution(blob)]).toEqual([8, { x: 254, y: 254 }]);
});

it("creates Exif that libexif reads", async () => {
  const blob = exif.setResolution(exif.setOrientation(undefined, 3), { x: 120, y: 120 });
  const segment = Buffer.concat([Buffer.of(0xff, 0xe1, 0, blob.length + 8), Buffer.from("Exif\0\0"), blob]);
  const jpeg = await blank().toBuffer();
  const file = Buffer.concat([jpeg.subarray(0, 2), segment, jpeg.subarray(2)]);
  expect(await sharp(file).metadata()).toMatchObject({ orientation: 3, density: 120 });
});

it.each([true, false])("keeps the thumbnail and the maker note's place through edits (little-endian: %s)", (order) => {
  const blob = exif.setResolution(exif.setOrientation(cameraExif(order), undefined), { x: 96.5, y: 1 / 8 });
  expect([exif.readOrientation(blob), exif.readResolution(blob)]).toEqual([undefined, { x: 96.5, y: 1 / 8 }]);
  expect(exif.readThumbnail(blob)).toEqual({ format: "jpeg", bytes: THUMBNAIL });
  expect(Buffer.from(blob).indexOf(MAKER_NOTE)).toBe(MAKER_NOTE_POSITION);
});

it("returns the same blob when nothing changes, and none when nothing is left", () => {
  const blob = cameraExif();
  expect(exif.setOrientation(blob, 6)).toBe(blob);
  expect(exif.setResolution(blob, { x: 300, y: 150 })).toBe(blob);
  expect(exif.setOrientation(exif.setOrientation(undefined, 2), undefined)).toBeUndefined();
});

it("leaves no byte of a replaced thumbnail", () => {
  const blob = exif.setThumbnail(cameraExif(), fakeJpeg("new"));
  expect(exif.readThumbnail(blob).bytes).toEqual(fakeJpeg("new"));
  expect(includes(blob, THUMBNAIL)).toBe(false);
});

it("keeps an uncompressed thumbnail", () => {
  const thumbnail = { format: "rgb", width: 2, height: 1, bytes: Uint8Array.of(1, 2, 3, 4, 5, 6) };
  const blob = exif.setOrientation(exif.serializeExif({ directory: {}, thumbnail }), 3);
  expect(exif.readThumbnail(blob)).toEqual(thumbnail);
});

it("mends or ignores any damage", () => {
  const { length } = cameraExif();
  const edits = fc.array(fc.tuple(fc.nat(length - 1), fc.nat(255)), { maxLength: 12 });
  fc.assert(
    fc.property(edits, fc.nat(2 * length), (changes, end) => {
      const blob = cameraExif().subarray(0, end);
      for (const [at, byte] of changes) blob[at] = byte;
      expect(exif.readOrientation(exif.setOrientation(blob, 2))).toBe(2);
      const cropped = exif.deriveExifAndXmp({ exif: blob }, change({ altersPicture: true, scale: { x: 2, y: 2 } }));
      expect(includes(cropped.exif ?? [], THUMBNAIL)).toBe(false);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

it("reports a thumbnail that lies outside the blob", () => {
  const broken = [];
  const { directory, thumbnail } = exif.parseExif(cameraExif().subarray(0, -THUMBNAIL.length), (tag) =>
    broken.push(tag),
  );
  expect([directory[271].value, thumbnail, broken]).toEqual(["Vendor", undefined, [513]]);
});
