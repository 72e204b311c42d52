import { serializeExif } from "../src/index.js";

export const bytesOf = (text) => new Uint8Array(Buffer.from(text, "latin1"));
export const includes = (blob, part) => Buffer.from(blob).includes(Buffer.from(part));
export const short = (...value) => ({ type: "short", value });
export const fakeJpeg = (name) => bytesOf(`\xff\xd8\xff\xdb${name}\xff\xd9`);

export const THUMBNAIL = fakeJpeg("the whole scene, small");
export const MAKER_NOTE = bytesOf("Vendor: a preview in a secret form");
export const MAKER_NOTE_POSITION = 300;

/** What a camera stores with a picture of 400x300. */
export const cameraExif = (littleEndian = false) =>
  serializeExif({
    littleEndian,
    thumbnail: { format: "jpeg", bytes: THUMBNAIL },
    directory: {
      271: { type: "ascii", value: "Vendor" },
      274: short(6),
      282: { type: "rational", value: [300, 1] },
      283: { type: "rational", value: [150, 1] },
      34665: {
        type: "ifd",
        value: [
          {
            37396: short(10, 20),
            37500: { type: "undefined", value: MAKER_NOTE, position: MAKER_NOTE_POSITION },
            40962: short(400),
            40963: short(300),
          },
        ],
      },
    },
  });

export const change = (fields) => ({
  width: 400,
  height: 300,
  origin: { x: 0, y: 0 },
  scale: { x: 1, y: 1 },
  orientation: 1,
  altersPicture: false,
  type: null,
  ...fields,
});
