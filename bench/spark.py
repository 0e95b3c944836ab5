#!/usr/bin/python3
"""Measures the share of a Spark run that more machines cannot shorten. Needs Linux, and what terrain.py needs.

The driver and one executor are separate processes on this machine. Their times are processor times, which other load
hardly changes. Those of Java's compilers are left out, since they do not grow with the map.
"""
import argparse
import os
import subprocess
import tempfile
import time
from collections import Counter
from pathlib import Path

import numpy as np

from terrain import LAYERS, ROOT, Bench, read, run

TARGET = ROOT / "plugin/spark/target"
JOBS = {
    "map": ("map", "--layers", LAYERS),
    "map-blocks": ("map", "--layers", LAYERS, "--blocks"),
    "plan-blocks": ("plan", "--layers", LAYERS, "--target", "1GW", "--blocks"),
}
AFRICA_LAND_MILLIONS, AFRICA_BOX_MILLIONS = 34_000, 65_000


def sample(pid, ticks):
    """Notes the ticks of each thread of a process and of its descendants."""
    for thread in Path(f"/proc/{pid}/task").glob("*"):
        name, fields = (thread / "stat").read_text().rsplit(")", 1)
        if "Compiler" not in name:
            ticks[pid, thread.name] = sum(map(int, fields.split()[11:13]))
    for child in subprocess.run(["pgrep", "-P", str(pid)], capture_output=True, text=True).stdout.split():
        sample(int(child), ticks)


def submit(work, *args):
    """Returns the processor seconds of the driver and of the executor."""
    home = work / "spark"
    if not home.exists():
        home.mkdir()
        (home / "jars").symlink_to(TARGET / "spark/jars")
    environment = {**os.environ, "SPARK_HOME": str(home), "SPARK_SCALA_VERSION": "2.13",
                   "SPARK_LOCAL_IP": "127.0.0.1", "SPARK_LOCAL_HOSTNAME": "127.0.0.1"}
    command = ["java", "-Xmx1g", "-XX:+UseSerialGC", "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED", "-cp",
               TARGET / "spark/jars/*", "org.apache.spark.deploy.SparkSubmit", "--master", "local-cluster[1,2,1024]",
               "--conf", "spark.ui.enabled=false", "--conf", "spark.worker.ui.port=0",
               "--conf", "spark.executor.extraJavaOptions=-XX:+UseSerialGC",
               TARGET / "tiltmap-spark-submit.jar", *args, "--engine", "spark"]
    ticks = Counter()
    with open(work / "log", "w") as log:
        driver = subprocess.Popen(list(map(str, command)), env=environment, stdout=log, stderr=log)
        while driver.poll() is None:
            try:
                sample(driver.pid, ticks)
            except OSError:
                pass  # A thread has just ended, and keeps its last reading.
            time.sleep(0.1)
    if driver.returncode:
        raise SystemExit((work / "log").read_text()[-3000:])
    own = sum(count for (pid, _), count in ticks.items() if pid == driver.pid)
    return np.array([own, sum(ticks.values()) - own]) / os.sysconf("SC_CLK_TCK")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--dem", help="as for terrain.py")
    parser.add_argument("--sides", type=int, nargs=2, default=(2000, 6325), help="of the two maps, in cells")
    parser.add_argument("--only", nargs="+", choices=JOBS, default=list(JOBS))
    options = parser.parse_args()
    run("map", "--engine", "spark", "--help")
    millions = [side * side / 1e6 for side in options.sides]
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        bench = Bench(options.dem, work)
        dems = [bench.mirrored(side) for side in options.sides]
        for job in options.only:
            seconds = []
            for dem, size in zip(dems, millions):
                out = work / f"{job}-{size}"
                seconds.append(submit(work, *JOBS[job], "--dem", dem, "--out", out))
                driver, executor = seconds[-1]
                print(f"{job}, {size:.0f} million cells: driver {driver:.1f} s, executor {executor:.1f} s, "
                      f"the driver's share {100 * driver / (driver + executor):.0f} %", flush=True)
            # In blocks the driver's growth is within the noise, and may come out negative.
            driver, executor = (seconds[1] - seconds[0]).clip(0) / (millions[1] - millions[0])
            stored = sum(file.stat().st_size for file in out.rglob("*.tif")) / millions[1] / 1e6
            print(f"  each further million cells: driver {driver:.3f} s, executor {executor:.2f} s; "
                  f"{stored:.1f} bytes a cell")
            for cores in (128, 1024):
                minutes = (AFRICA_LAND_MILLIONS * executor / cores / 60, AFRICA_BOX_MILLIONS * driver / 60)
                print(f"  Africa on {cores} cores: executors {minutes[0]:.0f} min, driver {minutes[1]:.0f} min")
        if {"map", "map-blocks"} <= set(options.only):
            same = all(np.array_equal(read(work / f"map-{millions[1]}/{layer}.tif"),
                                      read(work / f"map-blocks-{millions[1]}/{layer}.vrt"), equal_nan=True)
                       for layer in LAYERS.split(","))
            print("GDAL reads", "the same" if same else "DIFFERENT", "values from the GeoTIFFs and the VRTs")


if __name__ == "__main__":
    main()
