"""For each TIFF in a folder, writes NAME.raw with the samples that GDAL reads, and copies that GDAL compresses."""
import glob
import sys

import numpy
from osgeo import gdal

gdal.UseExceptions()
LAYOUTS = [["BLOCKYSIZE=7"], ["TILED=YES", "ZSTD_LEVEL=19"], ["INTERLEAVE=BAND"], ["ENDIANNESS=BIG"]]

for path in glob.glob(f"{sys.argv[1]}/*.tif"):
    source = gdal.Open(path)
    bands = source.ReadAsArray().reshape(source.RasterCount, source.RasterYSize, source.RasterXSize)
    numpy.moveaxis(bands, 0, -1).tofile(f"{path}.raw")
    predictor = source.GetMetadataItem("PREDICTOR", "IMAGE_STRUCTURE") or 1
    for index, layout in enumerate(LAYOUTS):
        # libtiff 4.5 cannot read its own big-endian files with the predictor for floats.
        chosen = 1 if predictor == "3" and layout == ["ENDIANNESS=BIG"] else predictor
        options = ["COMPRESS=ZSTD", f"PREDICTOR={chosen}", *layout]
        gdal.GetDriverByName("GTiff").CreateCopy(f"{path}.{index}", source, options=options)
