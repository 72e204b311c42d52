// The tags that this package acts on, from TIFF 6.0 and Exif 2.32.

export const IMAGE_WIDTH = 256;
export const IMAGE_LENGTH = 257;
export const BITS_PER_SAMPLE = 258;
export const COMPRESSION = 259;
export const PHOTOMETRIC_INTERPRETATION = 262;
export const STRIP_OFFSETS = 273;
export const ORIENTATION = 274;
export const SAMPLES_PER_PIXEL = 277;
export const ROWS_PER_STRIP = 278;
export const STRIP_BYTE_COUNTS = 279;
export const X_RESOLUTION = 282;
export const Y_RESOLUTION = 283;
export const RESOLUTION_UNIT = 296;
export const JPEG_INTERCHANGE_FORMAT = 513;
export const JPEG_INTERCHANGE_FORMAT_LENGTH = 514;
export const XMP = 700;
export const PHOTOSHOP_RESOURCES = 34377;
export const ICC_PROFILE = 34675;
export const SUBJECT_AREA = 37396;
export const MAKER_NOTE = 37500;
export const PHOTOSHOP_LAYERS = 37724;
export const PIXEL_X_DIMENSION = 40962;
export const PIXEL_Y_DIMENSION = 40963;
export const FOCAL_PLANE_X_RESOLUTION = 41486;
export const FOCAL_PLANE_Y_RESOLUTION = 41487;
export const SUBJECT_LOCATION = 41492;
export const DNG_PRIVATE_DATA = 50740;

/** GlobalParameters, Exif, GPS and Interoperability, which point to directories although their type is LONG. */
export const DIRECTORY_TAGS: readonly number[] = [400, 34665, 34853, 40965];

/** The offsets and lengths of strips, free space, tiles, child images and old-style JPEG data. */
export const DATA_TAGS: readonly number[] = [273, 279, 288, 289, 324, 325, 330, 513, 514, 519, 520, 521];
