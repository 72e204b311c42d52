"""Has GDAL write LERC files into a folder. Beside each goes NAME.raw, with the samples that GDAL reads from it."""
import itertools
import sys

import numpy
from osgeo import gdal, gdal_array

gdal.UseExceptions()
random = numpy.random.default_rng(1)
LAYOUTS = {
    "strips": ["BLOCKYSIZE=16"],
    "tiles": ["TILED=YES", "BLOCKXSIZE=32", "BLOCKYSIZE=16"],
    "planes": ["INTERLEAVE=BAND"],
    "big-endian": ["ENDIANNESS=BIG"],
    "lossy": ["MAX_Z_ERROR=2"],
}


def write(name, bands, options):
    path = f"{sys.argv[1]}/{name}.tif"
    gdal.GetDriverByName("GTiff").CreateCopy(path, gdal_array.OpenArray(bands), options=options)
    read = gdal.Open(path).ReadAsArray().reshape(bands.shape)
    numpy.moveaxis(read, 0, -1).tofile(f"{path}.raw")


def terrain(dtype, count):
    slope = numpy.add.outer(numpy.arange(37), numpy.arange(50)) - 20
    return (slope + random.random((count, 37, 50)) * 9).astype(dtype)


types = ["uint8", "int16", "uint16", "int32", "uint32", "float32", "float64"]
compressions = ["LERC", "LERC_DEFLATE", "LERC_ZSTD"]
for dtype, compression, count, layout in itertools.product(types, compressions, [1, 3], LAYOUTS):
    bands = terrain(dtype, count)
    # GDAL 3.6 cannot read its own files with NaN in interleaved bands, and it loses NaN in big-endian ones.
    if dtype.startswith("float") and (count == 1 or layout == "planes") and layout != "big-endian":
        bands[:, :16, :32] = numpy.nan
        bands[:, 20:25, 7:40] = numpy.nan
    write(f"{dtype}-{compression}-{count}-{layout}", bands, [f"COMPRESS={compression}", *LAYOUTS[layout]])

for count, layout in itertools.product([2, 4], LAYOUTS):
    bands = terrain("uint8", count)
    bands[-1] = 255
    bands[-1, :16, :32] = bands[-1, 20:25, 7:40] = 0
    bands[:, bands[-1] == 0] = 0
    write(f"alpha-{count}-{layout}", bands, ["COMPRESS=LERC", "ALPHA=YES", *LAYOUTS[layout]])
