"""Makes and reads TIFFs with GDAL and tifffile. Each line of input is a JSON call, and each line of output its result."""

import hashlib
import json
import logging
import sys

import numpy
import tifffile
from osgeo import gdal, gdal_array, osr
from osgeo_utils.samples import validate_cloud_optimized_geotiff

gdal.UseExceptions()
gdal.SetConfigOption("GDAL_TIFF_INTERNAL_MASK", "YES")
gdal.SetConfigOption("GDAL_PAM_ENABLED", "NO")

complaints = []
gdal.PushErrorHandler(lambda level, code, message: level >= gdal.CE_Warning and complaints.append(message))


class Collector(logging.Handler):
    def emit(self, record):
        complaints.append(record.getMessage())


logging.getLogger("tifffile").addHandler(Collector(logging.WARNING))


def digest(array):
    return f"{array.dtype} {array.shape} {hashlib.sha256(numpy.ascontiguousarray(array)).hexdigest()[:16]}"


def make_map(path, width, height, bands, dtype, bits, options, noData, hasMask, hasOverviews, isPoint, seed):
    random = numpy.random.default_rng(seed)
    code = gdal_array.NumericTypeCodeToGDALTypeCode(numpy.dtype(dtype))
    dataset = gdal.GetDriverByName("GTiff").Create(path, width, height, bands, code, options + [f"NBITS={bits}"] * (bits > 0))
    dataset.SetGeoTransform([500000, 10, 0, 4000000, 0, -20])
    reference = osr.SpatialReference()
    reference.ImportFromEPSG(32633)
    dataset.SetSpatialRef(reference)
    dataset.SetMetadataItem("AREA_OR_POINT", "Point" if isPoint else "Area")
    dataset.SetMetadataItem("SURVEY", "spring")
    for index in range(bands):
        band = dataset.GetRasterBand(index + 1)
        values = random.integers(0, 2 ** (bits or 7), (height, width)).astype(dtype)
        if noData is not None:
            band.SetNoDataValue(float(noData))
            values[random.random((height, width)) < 0.3] = float(noData)
        band.SetDescription(f"band {index}")
        band.SetScale(index + 0.5)
        band.SetOffset(index - 7)
        if "PHOTOMETRIC=PALETTE" in options:
            table = gdal.ColorTable()
            for entry in range(2 ** (bits or 8)):
                table.SetColorEntry(entry, tuple(int(value) for value in random.integers(0, 256, 3)))
            band.SetColorTable(table)
        band.WriteArray(values)
    dataset.FlushCache()
    if hasMask:
        dataset.CreateMaskBand(gdal.GMF_PER_DATASET)
        dataset.GetRasterBand(1).GetMaskBand().WriteArray((random.random((height, width)) < 0.6).astype("uint8") * 255)
    band = dataset = None
    if hasOverviews:
        gdal.Open(path, gdal.GA_Update).BuildOverviews("NEAREST", [2, 4])


def describe_map(path, region=None, bands=None, withOverviews=False):
    dataset = gdal.Open(path)
    window = [region[key] for key in ("x", "y", "width", "height")] if region else [0, 0, dataset.RasterXSize, dataset.RasterYSize]
    transform = dataset.GetGeoTransform()

    def describe_band(band):
        overviews = [band.GetOverview(i) for i in range(band.GetOverviewCount() if withOverviews else 0)]
        table = band.GetColorTable()
        return {
            "values": digest(band.ReadAsArray(*window)),
            "validity": digest(band.GetMaskBand().ReadAsArray(*window) > 0),
            "noData": str(band.GetNoDataValue()),
            "meaning": [band.GetDescription(), band.GetScale(), band.GetOffset()],
            "colors": [table.GetColorEntry(i) for i in range(table.GetCount())] if table and not bands else None,
            "overviews": [[digest(level.ReadAsArray()), digest(level.GetMaskBand().ReadAsArray())] for level in overviews],
        }

    return {
        "corner": gdal.ApplyGeoTransform(transform, window[0], window[1]),
        "step": [transform[1], transform[5]],
        "projection": dataset.GetProjection(),
        "metadata": dataset.GetMetadataItem("SURVEY"),
        "bands": [describe_band(dataset.GetRasterBand(band + 1)) for band in bands or range(dataset.RasterCount)],
    }


def describe_cog(path):
    dataset = gdal.Open(path)
    warnings, errors, _ = validate_cloud_optimized_geotiff.validate(dataset, full_check=True)
    band = dataset.GetRasterBand(1)
    levels = [band] + [band.GetOverview(i) for i in range(band.GetOverviewCount())]
    return {
        "layout": dataset.GetMetadataItem("LAYOUT", "IMAGE_STRUCTURE"),
        "faults": warnings + errors,
        "sizes": [[level.XSize, level.YSize] for level in levels],
        "masked": [level.GetMaskFlags() == gdal.GMF_PER_DATASET for level in levels],
        "sums": [[int(level.ReadAsArray().sum()), int((level.GetMaskBand().ReadAsArray() > 0).sum())] for level in levels],
    }


def make_stack(path, shape, options, numLevels=0):
    data = numpy.random.default_rng(1).integers(0, 256, shape).astype("uint8")
    kinds = {key: options.pop(key) for key in ("imagej", "ome") if key in options}
    with tifffile.TiffWriter(path, **kinds) as writer:
        writer.write(data, subifds=numLevels or None, **options)
        for level in range(1, numLevels + 1):
            writer.write(data[..., :: 2**level, :: 2**level], subfiletype=1, **options)
    return data.ravel().tolist()


def describe_stack(path):
    with tifffile.TiffFile(path) as file:
        return [{"axes": series.axes, "levels": [digest(level.asarray()) for level in series.levels]} for series in file.series]


for line in sys.stdin:
    name, arguments = json.loads(line)
    complaints.clear()
    try:
        answer = {"result": globals()[name](**arguments)}
    except Exception as error:
        answer = {"error": repr(error)}
    print(json.dumps({**answer, "complaints": complaints}), flush=True)
