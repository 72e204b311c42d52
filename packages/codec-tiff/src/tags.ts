import { type Directory, type Field, numbersOf } from "@scanline/exif";

/** The tags that say how an image's samples are stored. */
const CodingTag = {
  ImageWidth: 256,
  ImageLength: 257,
  BitsPerSample: 258,
  Compression: 259,
  PhotometricInterpretation: 262,
  FillOrder: 266,
  SamplesPerPixel: 277,
  RowsPerStrip: 278,
  PlanarConfiguration: 284,
  T4Options: 292,
  T6Options: 293,
  Predictor: 317,
  ColorMap: 320,
  TileWidth: 322,
  TileLength: 323,
  InkSet: 332,
  ExtraSamples: 338,
  SampleFormat: 339,
  JPEGTables: 347,
  JPEGProc: 512,
  JPEGRestartInterval: 515,
  YCbCrCoefficients: 529,
  YCbCrSubSampling: 530,
  YCbCrPositioning: 531,
  ReferenceBlackWhite: 532,
  Matteing: 32995,
  DataType: 32996,
  ImageDepth: 32997,
  TileDepth: 32998,
  LercParameters: 50674,
} as const;

/** The tags that give the positions of image data in the file. */
const DataTag = {
  StripOffsets: 273,
  StripByteCounts: 279,
  TileOffsets: 324,
  TileByteCounts: 325,
  SubIFDs: 330,
  JPEGInterchangeFormat: 513,
  JPEGInterchangeFormatLength: 514,
  JPEGQTables: 519,
  JPEGDCTables: 520,
  JPEGACTables: 521,
} as const;

/** Tags by the names that TIFF 6.0, Exif, GeoTIFF and GDAL give them. */
export const Tag = {
  ...CodingTag,
  ...DataTag,
  NewSubfileType: 254,
  SubfileType: 255,
  DocumentName: 269,
  ImageDescription: 270,
  Make: 271,
  Model: 272,
  Orientation: 274,
  MinSampleValue: 280,
  MaxSampleValue: 281,
  XResolution: 282,
  YResolution: 283,
  XPosition: 286,
  YPosition: 287,
  GrayResponseCurve: 291,
  ResolutionUnit: 296,
  PageNumber: 297,
  TransferFunction: 301,
  Software: 305,
  DateTime: 306,
  Artist: 315,
  WhitePoint: 318,
  PrimaryChromaticities: 319,
  InkNames: 333,
  NumberOfInks: 334,
  DotRange: 336,
  SMinSampleValue: 340,
  SMaxSampleValue: 341,
  Decode: 433,
  XMP: 700,
  Copyright: 33432,
  ModelPixelScale: 33550,
  IPTC: 33723,
  IntergraphMatrix: 33920,
  ModelTiepoint: 33922,
  ModelTransformation: 34264,
  PhotoshopResources: 34377,
  ExifIFD: 34665,
  ICCProfile: 34675,
  GeoKeyDirectory: 34735,
  GeoDoubleParams: 34736,
  GeoAsciiParams: 34737,
  GPSIFD: 34853,
  ImageSourceData: 37724,
  GDALMetadata: 42112,
  GDALNoData: 42113,
  DNGVersion: 50706,
  DNGBackwardVersion: 50707,
  DNGPrivateData: 50740,
  IJMetadataByteCounts: 50838,
  IJMetadata: 50839,
  RPCCoefficients: 50844,
} as const;

const CODING_TAGS: ReadonlySet<number> = new Set(Object.values(CodingTag));
const DATA_TAGS: ReadonlySet<number> = new Set(Object.values(DataTag));

export const isCodingTag = (tag: number): boolean => CODING_TAGS.has(tag);

/** Whether a tag describes the stored pixels. The writer sets these itself, whatever the metadata says. */
export const isStructuralTag = (tag: number): boolean => CODING_TAGS.has(tag) || DATA_TAGS.has(tag);

export const Compression = {
  None: 1,
  CcittRle: 2,
  Group3: 3,
  Group4: 4,
  Lzw: 5,
  OldJpeg: 6,
  Jpeg: 7,
  Deflate: 8,
  PackBits: 32773,
  OldDeflate: 32946,
  Lerc: 34887,
  Zstd: 50000,
  WebP: 50001,
} as const;

export const Photometric = {
  WhiteIsZero: 0,
  BlackIsZero: 1,
  Rgb: 2,
  Palette: 3,
  Mask: 4,
  Separated: 5,
  YCbCr: 6,
  CieLab: 8,
  IccLab: 9,
  ItuLab: 10,
  ColorFilterArray: 32803,
  LinearRaw: 34892,
} as const;
export const Predictor = { None: 1, Horizontal: 2, FloatingPoint: 3 } as const;
export const ExtraSample = { Unspecified: 0, AssociatedAlpha: 1, UnassociatedAlpha: 2 } as const;
export const SampleFormatCode = { unsigned: 1, signed: 2, float: 3 } as const;

export const short = (...value: number[]): Field => ({ type: "short", value });
export const long = (...value: number[]): Field => ({ type: "long", value });

export const numberAt = (fields: Directory, tag: number): number | undefined => numbersOf(fields[tag])[0];

export function textAt(fields: Directory, tag: number): string | undefined {
  const value = fields[tag]?.value;
  return typeof value === "string" ? value : undefined;
}

export function bytesAt(fields: Directory, tag: number): Uint8Array | undefined {
  const value = fields[tag]?.value;
  return ArrayBuffer.isView(value) ? value : undefined;
}
