#!/usr/bin/env python3
"""Compares `tiltmap sites` with pvlib under random scenarios, hour by hour. Written for pvlib 0.16.

    bench/pvlib_peer.py [WEATHER...] [--scenarios N] [--seed N]

Takes EPW, TMY3 and TMY2 files whose rows end at their stamps in local standard time. Both programs get the same
hours, with GHI taken as DNI cos z + DHI. Differences are Tiltmap's result less pvlib's.

The default is the five years of docs/science/validation.md: pvlib's Miami, and four under $TILTMAP_REFERENCE_DATA.
"""
import argparse
import csv
import random
import subprocess
import tempfile
from collections import defaultdict
from pathlib import Path

import numpy as np
import pandas as pd
import pvlib
from pvlib.bifacial import infinite_sheds
from scipy.optimize import minimize_scalar

import reference

LAUNCHER = Path(__file__).resolve().parent.parent / "tiltmap"
SKY_MODELS = {"perez": "perez", "isotropic": "isotropic", "hay-davies": "haydavies", "hdkr": "reindl"}
SEASONS = [(12, 1, 2), (3, 4, 5), (6, 7, 8), (9, 10, 11)]
REFERENCE_YEARS = ["703165TY.csv", "723170TYA.CSV", "ETH_Addis.Ababa-Bole.634500_SWERA.epw",
                   "USA_CO_Leadville-Lake.County.AP.724673_TMY3.epw"]


def read(path):
    """A year of hours, indexed by their middles, with the sun's position; and the place."""
    if path.suffix.lower() == ".tm2":
        rows, place = pvlib.iotools.read_tmy2(str(path))
        columns = rows.DNI, rows.DHI, rows.DryBulb / 10, rows.Wspd / 10
    else:
        rows, place = (pvlib.iotools.read_epw if path.suffix.lower() == ".epw" else pvlib.iotools.read_tmy3)(path)
        columns = rows.dni, rows.dhi, rows.temp_air, rows.wind_speed
    middles = pd.date_range("2023-01-01 00:30", periods=8760, freq="h", tz=rows.index.tz)
    year = pd.DataFrame({name: each.to_numpy(float) for name, each in zip(("dni", "dhi", "temp", "wind"), columns)}, middles)
    sun = pvlib.solarposition.get_solarposition(middles, place["latitude"], place["longitude"], place["altitude"])
    year["zenith"], year["azimuth"] = sun.apparent_zenith, sun.azimuth
    # The programs treat irradiance after sunset differently, and that is not what is compared here.
    year.loc[year.zenith >= 90, ["dni", "dhi"]] = 0
    year["ghi"] = year.dni * np.cos(np.radians(year.zenith)).clip(lower=0) + year.dhi
    year["extra"] = pvlib.irradiance.get_extra_radiation(middles)
    return year, place


def draw(chance, in_rows):
    scenario = {
        "sky.model": chance.choice(["isotropic", "hay-davies"] if in_rows else list(SKY_MODELS)),
        "sky.albedo": round(chance.uniform(0.05, 0.7), 2),
        "module.gamma": round(chance.uniform(-0.5, -0.2), 2),
        "module.u0": round(chance.uniform(15, 40), 1),
        "module.u1": round(chance.uniform(0, 10), 1),
        "module.reflection": round(chance.uniform(0.12, 0.25), 2),
        "system.losses": round(chance.uniform(5, 25), 1),
        "array.azimuth": chance.randrange(120, 241),
        "tracker.max_angle": chance.randrange(30, 91),
    }
    return scenario | ({"array.gcr": round(chance.uniform(0.2, 0.6), 2)} if in_rows else {})


def kwh(hours, scenario, tilt, azimuth, gcr=None):
    tilt, azimuth = np.abs(tilt), np.where(np.less(tilt, 0), azimuth + 180, azimuth) % 360
    model, albedo, a_r = SKY_MODELS[scenario["sky.model"]], scenario["sky.albedo"], scenario["module.reflection"]
    plane = (tilt, azimuth, hours.zenith, hours.azimuth)
    if gcr:
        poa = infinite_sheds.get_irradiance_poa(
            *plane, gcr, 1, 1 / gcr, hours.ghi, hours.dhi, hours.dni, albedo, model=model, dni_extra=hours.extra)
    else:
        poa = pvlib.irradiance.get_total_irradiance(
            *plane, hours.dni, hours.ghi, hours.dhi, hours.extra, albedo=albedo, model=model)
    poa = pd.DataFrame(poa).fillna(0)
    iam = pvlib.iam.martin_ruiz_diffuse(tilt, a_r)
    effective = (poa.poa_direct * pvlib.iam.martin_ruiz(pvlib.irradiance.aoi(*plane), a_r)
                 + poa.poa_sky_diffuse * iam["sky"] + poa.poa_ground_diffuse * iam["ground"])
    cell = pvlib.temperature.faiman(poa.poa_global, hours.temp, hours.wind, scenario["module.u0"], scenario["module.u1"])
    power = pvlib.pvsystem.pvwatts_dc(effective, cell, 1, scenario["module.gamma"] / 100)
    return power.sum() * (1 - scenario["system.losses"] / 100)


def by_pvlib(year, scenario):
    day, gcr, azimuth = year[year.zenith < 90], scenario.get("array.gcr"), scenario["array.azimuth"]

    def best(hours, least):
        found = minimize_scalar(lambda tilt: -kwh(hours, scenario, tilt, azimuth, gcr), bounds=(least, 90), options={"xatol": 0.02})
        return found.x, -found.fun

    tilt, fixed = best(day, 0)
    axis = pvlib.tracking.singleaxis(
        day.zenith, day.azimuth, max_angle=scenario["tracker.max_angle"], backtrack=bool(gcr), gcr=gcr or 0.3)
    return {
        "tilt": tilt,
        "yield": fixed,
        "yield_seas": sum(best(day[day.index.month.isin(months)], -90)[1] for months in SEASONS),
        "yield_1ax": kwh(day, scenario, axis.surface_tilt, axis.surface_azimuth, gcr),
        "yield_2ax": kwh(day, scenario, day.zenith, day.azimuth),
    }


def by_tiltmap(folder, scenario, layers):
    settings = [word for key, value in scenario.items() for word in ("--set", f"{key}={value}")]
    out = folder / "out.csv"
    run = subprocess.run(
        [LAUNCHER, "sites", folder / "site.csv", "--out", out, "--layers", ",".join(layers), "--set", "climate.timestamp=middle", *settings],
        capture_output=True, text=True)
    if run.returncode:
        raise SystemExit(run.stderr)
    with out.open(encoding="utf-8") as file:
        row = next(csv.DictReader(file))
    return {layer: float(row[layer]) for layer in layers}


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("weather", type=Path, nargs="*")
    parser.add_argument("--scenarios", type=int, default=16, help="for each file; every other one has rows")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    years = options.weather or [Path(pvlib.__file__).parent / "data/12839.tm2",
                                *(reference.required(f"weather/{name}") for name in REFERENCE_YEARS)]
    chance = random.Random(options.seed)
    differences = defaultdict(list)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for path in years:
            year, place = read(path)
            year[["ghi", "dni", "dhi", "temp", "wind"]].round(2).to_csv(folder / "year.csv", index_label="time")
            (folder / "site.csv").write_text("lat,lon,alt,weather\n{latitude},{longitude},{altitude},year.csv\n".format(**place))
            for number in range(options.scenarios):
                scenario = draw(chance, in_rows=number % 2 == 1)
                theirs = by_pvlib(year, scenario)
                ours = by_tiltmap(folder, scenario, theirs)
                off = {layer: ours[layer] - value if layer == "tilt" else 100 * (ours[layer] / value - 1) for layer, value in theirs.items()}
                differences["in rows" if "array.gcr" in scenario else "free-standing"].append(off)
                print(path.name[:12], *scenario.values(), "|", *(f"{each:+.2f}" for each in off.values()), flush=True)
    print(f"pvlib {pvlib.__version__}; tilt in degrees, yields in %")
    for kind, rows in differences.items():
        table = pd.DataFrame(rows)
        print(f"{kind}, {len(table)} cases")
        print(pd.DataFrame({"mean": table.mean(), "worst": table.abs().max()}).T.round(2))


if __name__ == "__main__":
    main()
