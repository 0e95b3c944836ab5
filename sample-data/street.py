#!/usr/bin/python3
"""Makes the invented street of the sample data. bench/roofs.py makes a whole town from the same houses."""
import json
from pathlib import Path

import numpy as np
from osgeo import gdal, osr

gdal.UseExceptions()
CELL_M = 0.5
EPSG = 32631
WEST_M, NORTH_M = 504_000, 4_056_000
KINDS = ("gable", "hip", "flat", "gable", "gable", "shed")


class Town:
    """A surface model with buildings, the heights of its trees, and the footprints."""

    def __init__(self, width_m, height_m, seed):
        self.random = np.random.default_rng(seed)
        shape = (round(height_m / CELL_M), round(width_m / CELL_M))
        self.surface = np.empty(shape, np.float32)
        self.surface[:] = self.ground(CELL_M * np.arange(shape[1]), CELL_M * np.arange(shape[0])[:, None])
        self.canopy = np.zeros(shape, np.float32)
        self.footprints = []

    @staticmethod
    def ground(east_m, south_m):
        return 40 + 8 * np.sin(east_m / 400) + 12 * np.sin(south_m / 500)

    def around(self, x, y, reach_m):
        """The cells near a point, and their distances east and north of it. y runs south."""
        rows, columns = (slice(max(0, int((at - reach_m) / CELL_M)), min(size, int((at + reach_m) / CELL_M) + 1))
                         for at, size in zip((y, x), self.surface.shape))
        south, east = (np.mgrid[rows, columns] + 0.5) * CELL_M
        return (rows, columns), east - x, y - south

    def house(self, x, y, kind, length_m, width_m, turn_deg, pitch_deg, eaves_m, **properties):
        cells, east, north = self.around(x, y, np.hypot(length_m, width_m) / 2 + 1)
        cos, sin = np.cos(np.radians(turn_deg)), np.sin(np.radians(turn_deg))
        along, across = east * cos + north * sin, north * cos - east * sin
        to_end, to_side = length_m / 2 - abs(along), width_m / 2 - abs(across)
        to_edge = np.minimum(to_end, to_side)
        rise = np.tan(np.radians(pitch_deg))
        roof = {"gable": rise * to_side, "hip": rise * to_edge, "shed": 0.25 * (across + width_m / 2),
                "flat": 0.4 * (to_edge < CELL_M)}[kind]
        # A chimney, or the head of a stair on a flat roof.
        side_m = 1.5 if kind == "flat" else 0.5
        roof = roof + 1.5 * ((abs(along - length_m / 5) < side_m) & (abs(across + width_m / 5) < side_m))
        self.surface[cells] = np.where(to_edge > 0, self.ground(x, y) + eaves_m + roof, self.surface[cells])
        ring = [[round(WEST_M + x + a * cos - b * sin, 2), round(NORTH_M - y + a * sin + b * cos, 2)]
                for a, b in np.array([(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)]) * (length_m / 2, width_m / 2)]
        self.footprints.append(dict(type="Feature", properties=properties, geometry=dict(type="Polygon", coordinates=[ring])))

    def tree(self, x, y, radius_m, height_m):
        cells, east, north = self.around(x, y, radius_m)
        inside = 1 - (east ** 2 + north ** 2) / radius_m ** 2
        crown = height_m - radius_m * (1 - np.sqrt(inside.clip(0))) + self.random.normal(0, 0.4, east.shape)
        self.canopy[cells] = np.maximum(self.canopy[cells], np.where(inside > 0, crown, 0))

    def write(self, stem):
        """The surface gets 3 cm of noise, as lidar has."""
        for row in self.surface:
            row += self.random.normal(0, 0.03, row.shape)
        for name, heights in (("surface", self.surface), ("trees", self.canopy)):
            raster = gdal.GetDriverByName("GTiff").Create(f"{stem}-{name}.tif", *heights.shape[::-1], 1, gdal.GDT_Float32,
                                                          ["COMPRESS=DEFLATE", "TILED=YES"])
            raster.SetGeoTransform((WEST_M, CELL_M, 0, NORTH_M, 0, -CELL_M))
            crs = osr.SpatialReference()
            crs.ImportFromEPSG(EPSG)
            raster.SetSpatialRef(crs)
            raster.GetRasterBand(1).SetUnitType("m")
            raster.GetRasterBand(1).WriteArray(heights.round(2))
            raster.FlushCache()
        features = ",\n".join(json.dumps(each) for each in self.footprints)
        crs = json.dumps(dict(type="name", properties=dict(name=f"urn:ogc:def:crs:EPSG::{EPSG}")))
        Path(f"{stem}-buildings.geojson").write_text(f'{{"type": "FeatureCollection", "crs": {crs}, "features": [\n{features}\n]}}\n')


def street():
    town = Town(140, 90, seed=1)
    for nth, kind in enumerate(KINDS):
        town.house(15 + 22 * nth, 22, kind, 14, 9, (0, 10, 0, 90, -25, 0)[nth], 25 + 3 * nth, 6,
                   name="", address=f"{2 * nth + 1} Sample Street", demand=3500 + 700 * nth)
    town.house(28, 60, "flat", 40, 22, 0, 0, 8, name="School", address="2 Sample Street", demand=90_000)
    town.house(70, 48, "gable", 12, 8, 0, 30, 4, name="", address="4 Sample Street", demand=3000)
    town.house(70, 68, "flat", 20, 16, 0, 0, 27, name="Flats", address="6 Sample Street", demand=120_000)
    town.house(112, 60, "gable", 36, 18, 8, 15, 6, name="Market hall", address="8 Sample Street", demand=45_000)
    for x, y, radius_m, height_m in ((12, 31, 5, 14), (103, 32, 4, 12), (48, 38, 4, 10), (131, 76, 5, 15)):
        town.tree(x, y, radius_m, height_m)
    return town


if __name__ == "__main__":
    street().write(Path(__file__).parent / "street")
