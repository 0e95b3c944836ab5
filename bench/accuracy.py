#!/usr/bin/python3
"""Prints two figures of docs/science/validation.md. Needs python3-gdal and python3-scipy.

    bench/accuracy.py horizon [DEM]     the layer `horizon` against rays traced through the full-resolution DEM
    bench/accuracy.py atlas [FOLDER]    the layer `poa` against GTI.tif of a Global Solar Atlas yearly pack

The defaults are Big Tujunga and Sri Lanka under $TILTMAP_REFERENCE_DATA. The DEM must have heights in metres.
"""
import argparse
import csv
import tempfile
from pathlib import Path

import numpy as np
from osgeo import gdal, osr
from scipy.interpolate import RegularGridInterpolator

import reference
from terrain import read, run

RAYS = 3000
POINTS = 500
REACH_M = 20_000  # the default of terrain.distance
WGS84_A, WGS84_E2 = 6378137.0, 0.00669437999014


class Grid:
    """Converts between (row, column), with cell centres at whole numbers, and (latitude, longitude)."""

    def __init__(self, path):
        raster = gdal.Open(str(path))
        self.affine, crs = raster.GetGeoTransform(), raster.GetSpatialRef()
        degrees = osr.SpatialReference()
        degrees.ImportFromEPSG(4326)
        self.forward, self.back = osr.CoordinateTransformation(crs, degrees), osr.CoordinateTransformation(degrees, crs)

    def place(self, cell):
        return self.forward.TransformPoint(*gdal.ApplyGeoTransform(self.affine, cell[1] + 0.5, cell[0] + 0.5))[:2]

    def cell(self, lat, lon):
        column, row = gdal.ApplyGeoTransform(gdal.InvGeoTransform(self.affine), *self.back.TransformPoint(lat, lon)[:2])
        return np.array([row, column]) - 0.5

    def cells_per_metre(self, cell, azimuth):
        """The move on the grid for one metre on the ellipsoid toward a true azimuth, which is in radians."""
        lat, lon = self.place(cell)
        w = 1 - WGS84_E2 * np.sin(np.radians(lat)) ** 2
        meridian_radius, parallel_radius = WGS84_A * (1 - WGS84_E2) / w ** 1.5, WGS84_A * np.cos(np.radians(lat)) / w ** 0.5
        moved = self.cell(lat + np.degrees(np.cos(azimuth) / meridian_radius), lon + np.degrees(np.sin(azimuth) / parallel_radius))
        return moved - cell


def random_cells(valid, count, random):
    return random.choice(np.argwhere(valid), count, replace=False)


def horizon(work, dem):
    dem = dem or reference.required(reference.BIG_TUJUNGA)
    run("map", "--dem", dem, "--layers", "horizon", "--out", work / "map")
    grid, heights, mapped = Grid(dem), read(dem), read(work / "map/horizon.tif")
    ground = RegularGridInterpolator([np.arange(size) for size in heights.shape], heights, bounds_error=False)
    random, differences = np.random.default_rng(1), []
    for cell in random_cells(np.isfinite(heights), RAYS, random):
        band = random.integers(len(mapped))
        heading = grid.cells_per_metre(cell, 2 * np.pi * band / len(mapped))
        cell_m = 1 / np.hypot(*heading)
        distances = np.arange(cell_m, REACH_M, cell_m / 2)
        gradients = (ground(cell + np.outer(distances, heading)) - heights[tuple(cell)]) / distances - distances / (2 * WGS84_A)
        traced = np.degrees(np.arctan(np.nanmax(gradients, initial=0)))
        differences.append(abs(mapped[band][tuple(cell)] - traced))
    print(f"horizon against {RAYS} traced rays: mean difference {np.mean(differences):.2f} degrees, "
          f"99th percentile {np.percentile(differences, 99):.2f}")


def atlas(work, folder):
    """Tiltmap reads GHI, DIF and TEMP from the folder and never GTI, which is therefore an independent answer."""
    folder = folder or reference.required("climate/atlas-sri-lanka")
    inputs = work / "climate"
    inputs.mkdir()
    for name in ("GHI.tif", "DIF.tif", "TEMP.tif"):
        (inputs / name).symlink_to((folder / name).resolve())
    grid, published = Grid(folder / "GTI.tif"), read(folder / "GTI.tif")
    cells = random_cells(np.nan_to_num(published) > 1, POINTS, np.random.default_rng(1))
    np.savetxt(work / "points.csv", [grid.place(cell) for cell in cells], "%.6f", ",", header="lat,lon", comments="")
    run("sites", work / "points.csv", "--climate", inputs, "--layers", "poa", "--out", work / "poa.csv")
    with open(work / "poa.csv", encoding="utf-8") as file:
        ours = np.array([float(row["poa"]) for row in csv.DictReader(file)])
    percent = 100 * (ours / published[tuple(cells.T)] - 1)
    print(f"poa against GTI at {POINTS} land cells: mean {percent.mean():+.2f} %, RMS {np.sqrt(np.mean(percent ** 2)):.2f} %, "
          f"worst {abs(percent).max():.2f} %")


def main():
    checks = {"horizon": horizon, "atlas": atlas}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("check", choices=checks)
    parser.add_argument("path", type=Path, nargs="?")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as work:
        checks[args.check](Path(work), args.path)


if __name__ == "__main__":
    main()
