#!/usr/bin/python3
"""Times `tiltmap roofs` on an invented town beside GRASS r.sun, and compares their irradiation on Gothenburg's roofs.

Usage: bench/roofs.py [speed|agreement] [SIDE_M BUILDINGS]. The town has 25 km2 in 0.5 m cells and 20,000 buildings, and
runs in a 1 GB heap. The agreement needs the reference data. Exits with 1 if the town takes more than two minutes.
"""
import os
import sys
import tempfile
from pathlib import Path

import numpy as np
from osgeo import gdal
from scipy import ndimage

import reference
from terrain import MID_MONTH_DAYS, ROOT, grass, read, tiltmap

sys.path.insert(0, str(ROOT / "sample-data"))
import street  # noqa: E402

SAMPLE_CELLS = 1000
DAYS_IN_MONTH = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)


def town(stem, side_m, buildings):
    """Houses on a lattice, turned at random, with a tree beside every second. Every tenth is a larger block."""
    made = street.Town(side_m, side_m, seed=1)
    across = int(np.ceil(np.sqrt(buildings)))
    pitch_m, between = side_m / across, made.random.uniform
    for nth in range(buildings):
        x, y = pitch_m * (nth % across + 0.5), pitch_m * (nth // across + 0.5)
        large = nth % 10 == 0
        made.house(x, y, street.KINDS[nth % len(street.KINDS)], between(22, 28) if large else between(12, 20),
                   between(14, 18) if large else between(8, 12), between(0, 180), between(20, 45),
                   between(9, 25) if large else between(3, 9), address=f"{nth % across + 1} Street {nth // across + 1}")
        if nth % 2:
            made.tree(x + between(-12, 12), y + 13, between(3, 6), between(8, 18))
    made.write(stem)


def speed(work, side_m=5000, buildings=20_000):
    """r.sun gets one day on a corner of the town, and its time is scaled to twelve days on all of it."""
    town(work / "town", side_m, buildings)
    ours = tiltmap("roofs", "--dsm", work / "town-surface.tif", "--canopy", work / "town-trees.tif",
                   "--buildings", work / "town-buildings.geojson", "--out", work / "roofs")
    gdal.Translate(str(work / "corner.tif"), str(work / "town-surface.tif"), srcWin=(0, 0, SAMPLE_CELLS, SAMPLE_CELLS))
    day, = grass(work / "corner.tif", work,
                 f"time r.sun --q elevation=dem slope=s aspect=a day=80 step=0.5 glob_rad=g nprocs={os.cpu_count()}")
    peer = day * 12 * (side_m / street.CELL_M / SAMPLE_CELLS) ** 2
    print(f"{side_m ** 2 / 1e6:g} km2, {buildings:,} buildings: {ours:.0f} s; r.sun {day:.1f} s on the sample, "
          f"{peer:,.0f} s scaled; {peer / ours:.0f} times as fast")
    return ours <= 120


def beam_year(file, latitude, longitude):
    """Writes r.sun's clear-sky beam at its default turbidity (Suri and Hofierka 2004). Returns each hour's DNI and sun."""
    hours = np.arange(8760) + 0.5
    angle = 2 * np.pi * (hours // 24 + 1) / 365.25
    declination = np.arcsin(0.3978 * np.sin(angle - 1.4 + 0.0355 * np.sin(angle - 0.0489)))
    ahead = longitude / 15 - 0.128 * np.sin(angle - 0.04887) - 0.165 * np.sin(2 * angle + 0.34383)
    hour, phi = np.radians(15 * (hours % 24 + ahead - 12)), np.radians(latitude)
    meridian = np.cos(declination) * np.cos(hour)
    up = (np.sin(phi) * np.sin(declination) + np.cos(phi) * meridian).clip(0)
    sun = np.c_[-np.cos(declination) * np.sin(hour), np.cos(phi) * np.sin(declination) - np.sin(phi) * meridian, up]
    mass = 1 / (up + 0.50572 * (np.degrees(np.arcsin(up)) + 6.07995) ** -1.6364)
    rayleigh = 1 / np.where(mass <= 20, np.polyval((-0.00013, 0.0065, -0.1202, 1.7513, 6.6296), mass), 10.4 + 0.718 * mass)
    dni = 1367 * (1 + 0.03344 * np.cos(angle - 0.048869)) * np.exp(-0.8662 * 3 * mass * rayleigh) * (up > 0)
    times = np.datetime64("2023-01-01T00:30") + np.arange(8760).astype("m8[h]")
    file.write_text(f"Latitude: {latitude}\nLongitude: {longitude}\ntime,ghi,dni,dhi,temp_air\n"
                    + "".join(f"{time}Z,{beam * sine:.1f},{beam:.1f},0,10\n" for time, beam, sine in zip(times, dni, up)))
    return dni[up > 0], sun[up > 0]


def traced(heights, row, column, dni, sun):
    """The beam on a cell of 1 m over that on level ground, by a plain ray for every 3 degrees of azimuth."""
    rise_south, rise_east = (each[1, 1] for each in np.gradient(heights[row - 1:row + 2, column - 1:column + 2]))
    normal = np.array([-rise_east, rise_south, 1]) / np.sqrt(1 + rise_east ** 2 + rise_south ** 2)
    azimuth, distance = np.radians(np.arange(0, 360, 3))[:, None], np.arange(1, 330, 0.5)
    met = ndimage.map_coordinates(heights, [row - np.cos(azimuth) * distance, column + np.sin(azimuth) * distance], order=1, cval=-99)
    horizon = ((met - heights[row, column] - 0.15) / distance).max(1)
    sector = np.rint(np.degrees(np.arctan2(sun[:, 0], sun[:, 1])) / 3).astype(int) % 120
    return ((sun @ normal).clip(0) * (sun[:, 2] / np.hypot(sun[:, 0], sun[:, 1]) > horizon[sector])) @ dni / (sun[:, 2] @ dni)


def agreement(work):
    """The beam alone under one sky, and the global irradiation under each program's own clear sky.

    Each is divided by the same program's irradiation on open level ground.
    """
    dsm, footprints = reference.required("roofs/DSM_KRbig.tif"), reference.required("roofs/buildings.shp")

    def year(name):
        return " + ".join(f"{days} * {name}{day}" for day, days in zip(MID_MONTH_DAYS, DAYS_IN_MONTH))

    grass(dsm, work, "r.mapcalc --q 'level = 10'\n" + "".join(
        f"r.sun --q elevation=dem slope=s aspect=a day={day} step=0.25 distance_step=0.5 glob_rad=glob{day} beam_rad=beam{day}\n"
        f"r.sun --q -p elevation=level slope_value=0 day={day} step=0.25 glob_rad=l_glob{day} beam_rad=l_beam{day}\n"
        for day in MID_MONTH_DAYS) + "".join(
        f"r.mapcalc --q '{part} = ({year(part)}) / ({year('l_' + part)})'\n"
        f"r.out.gdal --q -f input={part} output={work}/{part}.tif type=Float32 nodata=-9999\n" for part in ("glob", "beam")))
    source = gdal.Open(str(dsm))
    west, cell, _, north, _, _ = source.GetGeoTransform()
    on_dsm = dict(outputBounds=(west, north - cell * source.RasterYSize, west + cell * source.RasterXSize, north), xRes=cell, yRes=cell)
    heights, beam = read(dsm), beam_year(work / "beam.csv", 57.707, 11.964)
    # r.sun and the rays take the slope of three by three cells, so only cells where those are planar are compared.
    planar = abs(heights - ndimage.uniform_filter(heights, 3)) + abs(ndimage.laplace(heights)) < 0.1
    for part, sky in (("beam", (work / "beam.csv", "--set", "sky.albedo=0")), ("glob", ("clear-sky",))):
        flags = ("--climate", *sky, "--set", "system.snow=none", "--overwrite")
        tiltmap("roofs", "--dsm", dsm, "--buildings", footprints, *flags, "--out", work / "roofs")
        tiltmap("map", "--dem", dsm, "--layers", "ghi", *flags, "--out", work / "level")
        gdal.Warp(str(work / f"our_{part}.tif"), str(work / "roofs/layers/poa_surf.tif"), **on_dsm)
        gdal.Rasterize(str(work / f"facets_{part}.tif"), str(work / "roofs/facets.gpkg"), attribute="building", **on_dsm)
        ours, peer = read(work / f"our_{part}.tif") / np.nanmean(read(work / "level/ghi.tif")), read(work / f"{part}.tif")
        inner = ndimage.binary_erosion(np.isfinite(ours + peer), np.ones((3, 3))) & planar
        building = np.where(inner, read(work / f"facets_{part}.tif"), 0)
        compare(f"{part} against r.sun", ours, building, lambda rows, columns: peer[rows, columns])
        if part == "beam":
            compare("beam against rays", ours, building, np.vectorize(lambda row, column: traced(heights, row, column, *beam)))
    return True


def compare(title, ours, building, peer):
    """On up to 60 cells of each roof."""
    errors = []
    for number in np.unique(building[building > 0]).astype(int):
        rows, columns = np.random.default_rng(1).permutation(np.argwhere(building == number))[:60].T
        own, other = ours[rows, columns].mean(), peer(rows, columns).mean()
        errors.append(100 * (own / other - 1))
        print(f"{title}, building {number}: {own:.3f} and {other:.3f} of level ground, {errors[-1]:+.1f} %")
    print(f"{title}, {len(errors)} roofs: median {np.median(errors):+.1f} %, from {min(errors):+.1f} to {max(errors):+.1f} %")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        parts = [globals()[sys.argv[1]]] if sys.argv[1:] else [speed, agreement]
        sys.exit(0 if all([part(Path(folder), *map(int, sys.argv[2:])) for part in parts]) else 1)
