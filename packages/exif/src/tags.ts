// The tags that this package acts on, from TIFF 6.0 and Exif 2.32.

export const IMAGE_WIDTH = 256;
export const IMAGE_LENGTH = 257;
export const BITS_PER_SAMPLE = 258;
export const COMPRESSION = 259;
export const PHOTOMETRIC_INTERPRETATION = 262;
export const IMAGE_DESCRIPTION = 270;
export const MAKE = 271;
export const MODEL = 272;
export const STRIP_OFFSETS = 273;
export const ORIENTATION = 274;
export const SAMPLES_PER_PIXEL = 277;
export const ROWS_PER_STRIP = 278;
export const STRIP_BYTE_COUNTS = 279;
export const X_RESOLUTION = 282;
export const Y_RESOLUTION = 283;
export const RESOLUTION_UNIT = 296;
export const SOFTWARE = 305;
export const DATE_TIME = 306;
export const ARTIST = 315;
export const JPEG_INTERCHANGE_FORMAT = 513;
export const JPEG_INTERCHANGE_FORMAT_LENGTH = 514;
export const XMP = 700;
export const COPYRIGHT = 33432;
export const EXPOSURE_TIME = 33434;
export const F_NUMBER = 33437;
export const PHOTOSHOP_RESOURCES = 34377;
export const EXIF_IFD = 34665;
export const ICC_PROFILE = 34675;
export const GPS_IFD = 34853;
export const PHOTOGRAPHIC_SENSITIVITY = 34855;
export const DATE_TIME_ORIGINAL = 36867;
export const DATE_TIME_DIGITIZED = 36868;
export const OFFSET_TIME = 36880;
export const OFFSET_TIME_ORIGINAL = 36881;
export const OFFSET_TIME_DIGITIZED = 36882;
export const EXPOSURE_BIAS_VALUE = 37380;
export const FLASH = 37385;
export const FOCAL_LENGTH = 37386;
export const SUBJECT_AREA = 37396;
export const MAKER_NOTE = 37500;
export const SUB_SEC_TIME = 37520;
export const SUB_SEC_TIME_ORIGINAL = 37521;
export const SUB_SEC_TIME_DIGITIZED = 37522;
export const PHOTOSHOP_LAYERS = 37724;
export const PIXEL_X_DIMENSION = 40962;
export const PIXEL_Y_DIMENSION = 40963;
export const FOCAL_PLANE_X_RESOLUTION = 41486;
export const FOCAL_PLANE_Y_RESOLUTION = 41487;
export const SUBJECT_LOCATION = 41492;
export const FOCAL_LENGTH_IN_35MM_FILM = 41989;
export const LENS_MAKE = 42035;
export const LENS_MODEL = 42036;
export const DNG_PRIVATE_DATA = 50740;

// The tags of the GPS directory.
export const GPS_LATITUDE = 2;
export const GPS_LONGITUDE = 4;
export const GPS_ALTITUDE_REF = 5;
export const GPS_ALTITUDE = 6;

/** GlobalParameters, Exif, GPS and Interoperability, which point to directories although their type is LONG. */
export const DIRECTORY_TAGS: readonly number[] = [400, 34665, 34853, 40965];

/** The offsets and lengths of strips, free space, tiles, child images and old-style JPEG data. */
export const DATA_TAGS: readonly number[] = [273, 279, 288, 289, 324, 325, 330, 513, 514, 519, 520, 521];
