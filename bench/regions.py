#!/usr/bin/python3
"""Times a map of 4 million cells with and without 2,000 regions in a 1 GB heap, beside GDAL and numpy.

Usage: bench/regions.py [DEM]. The default is Big Tujunga under $TILTMAP_REFERENCE_DATA, or else the Jacksboro sample.
The DEM is mirrored to 2000 by 2000 cells. TILTMAP names another launcher.
Exits with 1 if the regions add 10 s or more, or if their mean yields differ from the peer's by 0.5 % or more.
"""
import csv
import os
import shlex
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr, osr

import reference

ROOT = Path(__file__).resolve().parent.parent
SIDE, ACROSS, DOWN = 2000, 50, 40
gdal.UseExceptions()


def mirrored(source, target):
    given = gdal.Open(str(source))
    heights = given.GetRasterBand(1).ReadAsArray()[:SIDE, :SIDE]
    heights = np.pad(heights, [(0, SIDE - size) for size in heights.shape], mode="symmetric")
    dem = gdal.GetDriverByName("GTiff").Create(str(target), SIDE, SIDE, 1, gdal.GDT_Float32, ["TILED=YES"])
    dem.SetGeoTransform(given.GetGeoTransform())
    dem.SetProjection(given.GetProjection())
    if given.GetRasterBand(1).GetNoDataValue() is not None:
        dem.GetRasterBand(1).SetNoDataValue(given.GetRasterBand(1).GetNoDataValue())
    dem.GetRasterBand(1).WriteArray(heights)
    dem.FlushCache()
    return given.GetGeoTransform(), given.GetProjection()


def districts(target, transform, projection):
    """A lattice with wavy borders, 80 corners to a region."""
    def corner(u, v):
        column = (u + 0.15 * np.sin(np.pi * u / ACROSS) * np.sin(5 * v)) * SIDE / ACROSS
        row = (v + 0.15 * np.sin(np.pi * v / DOWN) * np.sin(5 * u)) * SIDE / DOWN
        return "%.9f %.9f" % tuple(gdal.ApplyGeoTransform(transform, column, row))

    steps = np.arange(20) / 20
    ring = [(s, 0) for s in steps] + [(1, s) for s in steps] + [(1 - s, 1) for s in steps] + [(0, 1 - s) for s in steps]
    file = ogr.GetDriverByName("GPKG").CreateDataSource(str(target))
    layer = file.CreateLayer("districts", osr.SpatialReference(projection), ogr.wkbPolygon)
    layer.CreateField(ogr.FieldDefn("number", ogr.OFTInteger))
    layer.StartTransaction()
    for index in range(ACROSS * DOWN):
        corners = ",".join(corner(index % ACROSS + u, index // ACROSS + v) for u, v in ring + ring[:1])
        feature = ogr.Feature(layer.GetLayerDefn())
        feature["number"] = index + 1
        feature.SetGeometry(ogr.CreateGeometryFromWkt(f"POLYGON(({corners}))"))
        layer.CreateFeature(feature)
    layer.CommitTransaction()


def tiltmap(*args):
    launcher = shlex.split(os.environ["TILTMAP"]) if "TILTMAP" in os.environ else [ROOT / "tiltmap"]
    start = time.perf_counter()
    run = subprocess.run([*launcher, *args], env={**os.environ, "JAVA_OPTS": "-Xmx1g"}, capture_output=True, text=True)
    if run.returncode:
        sys.exit(run.stderr)
    return time.perf_counter() - start


def zonal(folder, regions, transform, projection):
    """The mean and spread of every layer, by cell centres and with no weights."""
    zones = gdal.GetDriverByName("MEM").Create("", SIDE, SIDE, 1, gdal.GDT_Int32)
    zones.SetGeoTransform(transform)
    zones.SetProjection(projection)
    gdal.Rasterize(zones, str(regions), attribute="number")
    numbers = zones.ReadAsArray().ravel()
    figures = {}
    for file in folder.glob("*.tif"):
        values = gdal.Open(str(file)).ReadAsArray().ravel().astype(float)
        known = values != -9999
        count, total, squares = (np.bincount(numbers[known], values[known] ** power, ACROSS * DOWN + 1)[1:]
                                 for power in (0, 1, 2))
        with np.errstate(invalid="ignore"):
            figures[file.stem] = total / count, np.sqrt(np.maximum(0, squares / count - (total / count) ** 2))
    return figures


def main():
    with tempfile.TemporaryDirectory() as scratch:
        dem, regions, plain, ranked, again = (Path(scratch, name) for name in ("dem.tif", "r.gpkg", "a", "b", "c"))
        source = sys.argv[1] if len(sys.argv) > 1 else reference.optional(reference.BIG_TUJUNGA) or ROOT / "sample-data/jacksboro.tif"
        print("DEM:", source)
        grid = mirrored(source, dem)
        districts(regions, *grid)
        tiltmap("--version")
        alone = tiltmap("map", "--dem", dem, "--out", plain)
        added = tiltmap("map", "--dem", dem, "--regions", regions, "--out", ranked) - alone
        compare = tiltmap("compare", plain, "--regions", regions, "--out", again)
        start = time.perf_counter()
        peer = zonal(plain, regions, *grid)
        peer_seconds = time.perf_counter() - start
        with open(ranked / "regions.csv", encoding="utf-8-sig") as table:
            ours = np.array([float(row["yield"] or "nan") for row in csv.DictReader(table)])
    worst = 100 * np.nanmax(abs(ours / peer["yield"][0] - 1))
    print(f"map alone                        {alone:5.1f} s")
    print(f"2,000 regions add                {added:5.1f} s")
    print(f"compare on the finished map      {compare:5.1f} s")
    print(f"GDAL and numpy, means and spread {peer_seconds:5.1f} s (no partial cells, score, files or report)")
    print(f"mean yield, worst difference     {worst:5.2f} %")
    return 0 if added < 10 and worst < 0.5 else 1


if __name__ == "__main__":
    sys.exit(main())
