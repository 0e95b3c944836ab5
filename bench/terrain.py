#!/usr/bin/python3
"""Times Tiltmap beside GRASS and compares their answers. Needs python3-gdal, python3-scipy and grass-core.

Every time is that of the whole process, with a heap of 1 GB unless said otherwise.
"""
import argparse
import csv
import os
import subprocess
import tempfile
import time
from pathlib import Path

import numpy as np
from osgeo import gdal, osr
from scipy import ndimage

import reference

gdal.UseExceptions()
ROOT = Path(__file__).resolve().parent.parent
LAYERS = "tilt,yield,co2,npv"
# The preset's physics alone: its limit on slope would add a comparison of the land.
GROUND_PHYSICS = ("--preset", "ground", "--set", "limit.slope=none")
MID_MONTH_DAYS = (17, 47, 75, 105, 135, 162, 198, 228, 258, 288, 318, 344)


def run(*args, heap="1g"):
    """Runs the command line and returns its standard error."""
    done = subprocess.run([ROOT / "tiltmap", *map(str, args)], capture_output=True, text=True,
                          env={**os.environ, "JAVA_OPTS": f"-Xmx{heap}"})
    if done.returncode:
        raise SystemExit(done.stderr)
    return done.stderr


def tiltmap(*args, heap="1g"):
    """Runs the command line and returns its seconds."""
    start = time.perf_counter()
    run(*args, heap=heap)
    return time.perf_counter() - start


def read(path):
    source = gdal.Open(str(path))
    values = source.ReadAsArray().astype(float)
    return np.where(values == source.GetRasterBand(1).GetNoDataValue(), np.nan, values)


def grass(dem, work, commands):
    """Runs commands on the raster `dem`, with slope `s` and aspect `a`; returns the seconds of those timed."""
    script = work / "peer.sh"
    script.write_text(f"set -e\nr.in.gdal --q input={dem} output=dem\ng.region raster=dem\n"
                      f"r.slope.aspect --q elevation=dem slope=s aspect=a\nTIMEFORMAT='seconds %R'\n{commands}\n")
    done = subprocess.run(["grass", "--tmp-location", dem, "--exec", "bash", script],
                          capture_output=True, text=True)
    if done.returncode:
        raise SystemExit(done.stderr)
    return [float(part.split()[0]) for part in done.stderr.split("seconds ")[1:]]


class Bench:
    def __init__(self, dem, work):
        self.work, self.dem = work, dem or reference.optional(reference.BIG_TUJUNGA)
        print("DEM:", self.dem or "the Jacksboro sample")
        if self.dem is None:
            self.dem = work / "jacksboro.tif"
            gdal.Warp(str(self.dem), str(ROOT / "sample-data/jacksboro.tif"), dstSRS="EPSG:32616", xRes=30, yRes=30,
                      resampleAlg="cubic", outputType=gdal.GDT_Float32, outputBounds=(734000, 4005000, 758000, 4029000))
        self.source = gdal.Open(str(self.dem))
        self.heights = read(self.dem)
        self.map_seconds = None
        tiltmap("--version")

    def write(self, name, heights, cell=None):
        path, grid = self.work / f"{name}.tif", list(self.source.GetGeoTransform())
        if cell:
            grid[1], grid[5] = cell, -cell
        target = gdal.GetDriverByName("GTiff").Create(str(path), *heights.shape[::-1], 1, gdal.GDT_Float32, ["TILED=YES"])
        target.SetProjection(self.source.GetProjection())
        target.SetGeoTransform(grid)
        target.GetRasterBand(1).WriteArray(heights)
        target.FlushCache()
        return path

    def mirrored(self, side):
        padded = np.pad(self.heights, [(0, max(0, side - size)) for size in self.heights.shape], mode="symmetric")
        return self.write(f"side{side}", padded[:side, :side])

    def map(self, dem, layers, *args):
        return tiltmap("map", "--dem", dem, "--layers", layers, "--out", self.work / "map", *args)

    def four_million(self):
        if self.map_seconds is None:
            dem = self.mirrored(2000)
            self.map_seconds = np.median([self.map(dem, LAYERS) for _ in range(3)])
        return self.map_seconds

    def export(self, name):
        return f"r.out.gdal --q --o -f input={name} output={self.work}/{name}.tif type=Float32 nodata=-9999"

    def speed(self):
        """GRASS gets a quarter of the cells, one day and two directions, and its times are scaled up. All take three turns."""
        jobs = ((LAYERS,), ("default",), ("poa_surf",), ("tilt,yield", "--set", "array.azimuth=optimal"),
                (LAYERS, "--set", "limit.slope=15"), ("horizon",))
        dem, quarter = self.mirrored(2000), self.mirrored(1000)
        sun, horizon, *ours = np.median([grass(quarter, self.work, f"""
            time r.sun --q elevation=dem slope=s aspect=a day=80 step=0.5 glob_rad=g nprocs={os.cpu_count()}
            time r.horizon --q elevation=dem step=180 start=45 maxdistance=20000 output=h""")
                                         + [self.map(dem, *job) for job in jobs] for _ in range(3)], axis=0)
        for job, seconds in zip(jobs, ours):
            name, peer = ("r.horizon", horizon * 64) if job == ("horizon",) else ("r.sun", sun * 48)
            print(f"4 million cells, {' '.join(job)}: {seconds:.1f} s; {name} {peer:.0f} s; {peer / seconds:.0f} times as fast")

    def full(self):
        """r.sun on the whole grid for twelve days, in turns with the sample that `speed` scales. It takes about 20 minutes."""
        def processor_seconds(side, day):
            return grass(self.mirrored(side), self.work, f"""TIMEFORMAT='seconds %U'
                time r.sun --q elevation=dem slope=s aspect=a day={day} step=0.5 glob_rad=g nprocs={os.cpu_count()}""")[0]

        whole, samples = [], []
        for month, day in enumerate(MID_MONTH_DAYS):
            samples += [processor_seconds(1000, 80)] if month % 3 == 1 else []
            whole.append(processor_seconds(2000, day))
            print(f"r.sun, day {day}: {whole[-1]:.0f} s of processor time", flush=True)
        scaled = 48 * np.mean(samples)
        print(f"r.sun in full: {sum(whole):.0f} s of processor time; scaled {scaled:.0f} s; {sum(whole) / scaled:.2f} times as long")

    def scale(self):
        seconds = self.map(self.mirrored(6325), LAYERS)
        print(f"40 million cells: {seconds:.1f} s, {seconds / self.four_million():.1f} times the 4 million")
        ground = ndimage.zoom(self.heights[:211, :211].astype("f4"), 30, order=1)[:6325, :6325]
        row, column = np.ogrid[:6325, :6325]
        town = self.write("town", ground + 9 * ((column % 40 < 15) & (row % 50 < 20)), cell=1)
        print(f"40 million cells of 1 m, with houses: {self.map(town, LAYERS):.1f} s")

    def sites(self):
        random = np.random.default_rng(1)
        for count in (10, 100_000):
            table = self.work / "sites.csv"
            np.savetxt(table, random.uniform((-55, -180, 0), (65, 180, 2000), (count, 3)), "%.4f", ",",
                       header="lat,lon,alt", comments="")
            seconds = tiltmap("sites", table, "--out", self.work / "out.csv")
            print(f"{count} sites: {seconds:.1f} s, {seconds / self.four_million():.2f} times the 4 million cells")

    def sample(self):
        data = ROOT / "sample-data"
        for extra in ((), ("--regions", data / "algeria-provinces.gpkg")):
            seconds = tiltmap("map", "--dem", data / "algeria-heights.tif", *extra, "--out", self.work / "sample", heap="256m")
            print(f"the sample map{' with its report' if extra else ''}, in a heap of 256 MB: {seconds:.1f} s")

    def plant(self):
        """The preset ground beside the default scenario, taking turns so that both meet the same load."""
        dem = self.mirrored(2000)
        for layers in (LAYERS, "default"):
            default, ground = np.median([(self.map(dem, layers), self.map(dem, layers, *GROUND_PHYSICS)) for _ in range(3)], axis=0)
            print(f"4 million cells, {layers}: {default:.1f} s; with the preset ground {ground:.1f} s, {ground / default:.2f} times")

    def agreement(self):
        annual = "tilt,yield,yield_1ax,yield_2ax,yield_surf"
        for name, layers, options in (("the default scenario", annual, ()), ("the preset ground", annual, GROUND_PHYSICS),
                                      ("the optimal azimuth", "tilt,azimuth,yield", ("--set", "array.azimuth=optimal")),
                                      ("monthly tilts", "tilt_m01,tilt_m06,yield_mon", ())):
            print(name)
            self.against_sites(layers, *options)

    def against_sites(self, layers, *options):
        """A map's cells against the direct calculation of sites at their centres."""
        self.map(self.dem, layers, *options)
        rows, columns = (np.random.default_rng(size).integers(size, size=3000) for size in self.heights.shape)
        rows, columns = (each[~np.isnan(self.heights[rows, columns])] for each in (rows, columns))
        grid, crs, degrees = self.source.GetGeoTransform(), self.source.GetSpatialRef(), osr.SpatialReference()
        degrees.ImportFromEPSG(4326)
        crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
        points = osr.CoordinateTransformation(crs, degrees).TransformPoints(
            np.c_[grid[0] + (columns + .5) * grid[1], grid[3] + (rows + .5) * grid[5]])
        np.savetxt(self.work / "cells.csv", np.array(points)[:, :2], "%.9f", ",", header="lat,lon", comments="")
        tiltmap("sites", self.work / "cells.csv", "--dem", self.dem, "--layers", layers, *options, "--out", self.work / "out.csv")
        with open(self.work / "out.csv", encoding="utf-8") as file:
            sites = list(csv.DictReader(file))
        for layer in layers.split(","):
            direct, fast = np.array([float(site[layer]) for site in sites]), read(self.work / f"map/{layer}.tif")[rows, columns]
            degrees_apart = abs((fast - direct + 180) % 360 - 180)
            error, unit = (100 * abs(fast / direct - 1), "%") if layer.startswith("yield") else (degrees_apart, "degrees")
            print(f"{layer} against {len(sites)} sites: 99th percentile {np.percentile(error, 99):.2f}, worst {error.max():.2f} {unit}")

    def pattern(self):
        """The two clear skies differ in level, so each map is divided by its own mean."""
        dem = self.write("corner", self.heights[:300, :300])
        days = "\n".join(f"r.sun --q elevation=dem slope=s aspect=a day={day} step=0.25 glob_rad=g{day} nprocs={os.cpu_count()}"
                         for day in MID_MONTH_DAYS)
        grass(dem, self.work, f"""{days}
            r.mapcalc --q expression='year={"+".join(f"g{day}" for day in MID_MONTH_DAYS)}'
            r.horizon --q -d elevation=dem step=90 start=270 maxdistance=20000 distance=0.5 output=h
            {self.export("year")}
            {self.export("h_270")}""")
        self.map(dem, "poa_surf,horizon", "--climate", "clear-sky")
        inner = np.s_[5:-5, 5:-5]
        ours, peer = read(self.work / "map/poa_surf.tif")[inner].ravel(), read(self.work / "year.tif")[inner].ravel()
        difference = 100 * (ours / ours.mean() - peer / peer.mean())
        print(f"poa_surf against r.sun: correlation {np.corrcoef(ours, peer)[0, 1]:.4f}; RMS difference {difference.std():.1f} % "
              f"of the mean, where the terrain's own spread is {100 * peer.std() / peer.mean():.0f} %")
        south = read(self.work / "map/horizon.tif")[16] - np.maximum(0, read(self.work / "h_270.tif"))
        print(f"southern horizon against r.horizon: mean difference {abs(south[inner]).mean():.2f} degrees")

    def kernels(self):
        subprocess.run(["mvn", "-q", "-B", "-Dquick", "-Dmaven.test.skip", "-pl", "bench", "-am", "package"], cwd=ROOT, check=True)
        path = f"{ROOT}/bench/target/classes{os.pathsep}{(ROOT / 'bench/target/classpath').read_text()}"
        log = subprocess.run(["java", f"-Dbench.dem={self.mirrored(2000)}", "-cp", path, "org.openjdk.jmh.Main"],
                             capture_output=True, text=True, check=True).stdout
        print(log[log.rindex("Benchmark  "):], end="")


def main():
    parts = ["speed", "plant", "scale", "sites", "sample", "agreement", "pattern", "kernels"]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--dem", type=Path, help="heights in metres, projected, without nodata (any DEM for agreement); "
                                                 "default: Big Tujunga under $TILTMAP_REFERENCE_DATA, "
                                                 "or else the Jacksboro sample at 30 m")
    parser.add_argument("--only", nargs="+", choices=parts + ["full"], default=parts)
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as work:
        bench = Bench(args.dem, Path(work))
        for part in args.only:
            getattr(bench, part)()


if __name__ == "__main__":
    main()
