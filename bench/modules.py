#!/usr/bin/env python3
"""Measures the module models for docs/guide/modules.md and docs/develop/performance.md.

    bench/modules.py accuracy [FOLDER]    FOLDER holds nrel-mpert/*.txt and mitsubishi_operating_points.csv
    bench/modules.py seeds [FOLDER]       the same matrices, fitted from six seeds
    bench/modules.py speed [LIBRARY]      LIBRARY is a CEC library file

All default to the files in modules/ under $TILTMAP_REFERENCE_DATA.
"""
import csv
import json
import math
import random
import re
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import reference

ROOT = Path(__file__).resolve().parent.parent
ROUNDS = 2
SITES = 5000


def tiltmap(*args):
    done = subprocess.run([ROOT / "tiltmap", *map(str, args)], capture_output=True, text=True)
    if done.returncode:
        sys.exit(done.stderr)
    return done.stdout


def fit(source, out, *flags):
    tiltmap("module", "fit", source, "--out", out, *flags)
    return json.loads(out.read_text())


def rmse_percent(got, measured):
    return 100 * math.sqrt(statistics.fmean((a / b - 1) ** 2 for a, b in zip(got, measured)))


def matrix_errors(path, work):
    """The errors of maximum power over one matrix, in the order of the table's columns."""
    text = path.read_text(encoding="utf-8-sig")
    rows = [{key: float(value) for key, value in row.items() if key != "date"}
            for row in csv.DictReader(text[text.index("seqno,date"):].splitlines())]
    alpha, beta, gamma = (float(re.search(key + r": (\S+)", text)[1]) for key in ("alpha_sc", "beta_oc", "gamma_mp"))
    rated = next(row for row in rows if (row["irradiance"], row["temperature"]) == (1000, 25))
    measured = [row["i_mp"] * row["v_mp"] for row in rows]
    linear = [rated["p_mp"] * row["irradiance"] / 1000 * (1 + gamma / 100 * (row["temperature"] - 25)) for row in rows]

    sheet, module = work / "sheet.csv", work / "module.json"
    sheet.write_text("isc,voc,imp,vmp\n{i_sc},{v_oc},{i_mp},{v_mp}\n".format(**rated))
    fit(sheet, module, f"--alpha={alpha}", f"--beta={beta}", f"--gamma={gamma}")
    curves = tiltmap("module", "plot", module, "--out", work / "curves",
                     *("--at={irradiance},{temperature}".format(**row) for row in rows))
    from_sheet = [float(line.split("|")[-2]) for line in curves.splitlines() if line.startswith("|") and "." in line]

    fuzzy = fit(path, module, "--model", "fuzzy")
    return [rmse_percent(linear, measured), rmse_percent(from_sheet, measured),
            *(part["power_rmse_percent"] for part in (
                fuzzy["held_out_fixed"], fuzzy["held_out_fuzzy"], fuzzy["held_out_without_search"], fuzzy))]


def accuracy(work, folder=None):
    folder = folder or reference.required("modules")
    families = {}
    for path in sorted(Path(folder, "nrel-mpert").glob("*.txt")):
        families.setdefault(re.match(r"aSi|[A-Za-z]+", path.name)[0], []).append(matrix_errors(path, work))
    families["all"] = [row for rows in families.values() for row in rows]
    print("| family | modules | gamma alone | datasheet fit | fixed, held out | fuzzy, held out",
          "| the same without the genetic search | fuzzy, all rows |")
    for name, rows in families.items():
        print(f"| {name} | {len(rows)} |", *(f"{statistics.fmean(column):.2f} |" for column in zip(*rows)))
    print("Fuzzy rules win on", sum(row[3] < row[2] for row in families["all"]), "matrices.")
    print("The datasheet fit beats gamma alone on", sum(row[1] < row[0] for row in families["all"]), "matrices.")
    print("Held out, the genetic search helps on", sum(row[3] < row[4] - 0.005 for row in families["all"]),
          "matrices and harms on", sum(row[3] > row[4] + 0.005 for row in families["all"]))
    points = fit(Path(folder, "mitsubishi_operating_points.csv"), work / "module.json", "--model", "fuzzy")
    print(f"Points held out: fixed {points['held_out_fixed']['rmse']:.4f} A, fuzzy {points['held_out_fuzzy']['rmse']:.4f} A.")


def seeds(work, folder=None):
    print("| matrix | best | worst |")
    for path in sorted(Path(folder or reference.required("modules"), "nrel-mpert").glob("*.txt")):
        errors = [fit(path, work / "module.json", "--set", f"seed={seed}")["power_rmse_percent"] for seed in range(1, 7)]
        print(f"| {path.stem} | {min(errors):.2f} | {max(errors):.2f} |")


def seconds(*args):
    """Wall time, and processor time, which other work on the machine disturbs less."""
    def clocks():
        used = resource.getrusage(resource.RUSAGE_CHILDREN)
        return time.perf_counter(), used.ru_utime + used.ru_stime

    before = clocks()
    tiltmap(*args)
    return [after - start for start, after in zip(before, clocks())]


def speed(work, library=None):
    library = library or reference.optional("modules/sam-library-cec-modules-2021-12-01.csv")
    sheet, module, sites = work / "sheet.csv", work / "module.json", work / "sites.csv"
    sheet.write_text("isc,voc,imp,vmp\n9.3,38.6,8.8,31\n")
    fit(sheet, module, "--gamma=-0.4")
    draw = random.Random(1)
    sites.write_text("lat,lon\n" + "".join(f"{draw.uniform(19, 36):.4f},{draw.uniform(0, 9):.4f}\n" for _ in range(SITES)))
    models = {"default": [], "fitted": ["--set", f"module.file={module}"]}
    if library:
        last = list(csv.reader(Path(library).read_text(encoding="utf-8").splitlines()))[-1][0]
        models["CEC row"] = ["--set", f"module.file={Path(library).resolve()}", "--set", f"module.name={last}"]
    runs = {f"sites, {SITES} points": ["sites", sites, "--out", work / "out.csv"],
            "map, jacksboro.tif": ["map", "--dem", ROOT / "sample-data/jacksboro.tif", "--out", work / "map"]}
    for name, args in runs.items():
        rounds = [[seconds(*args, *flags) for flags in models.values()] for _ in range(ROUNDS)]
        best = [[min(clock) for clock in zip(*times)] for times in zip(*rounds)]
        print(f"| {name} |", *(f"{model} {wall:.1f} s, {wall / best[0][0]:.2f}x (processor {used / best[0][1]:.2f}x) |"
                              for model, (wall, used) in zip(models, best)), flush=True)


if __name__ == "__main__":
    task = {"accuracy": accuracy, "seeds": seeds, "speed": speed}.get("".join(sys.argv[1:2])) or sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as scratch:
        task(Path(scratch), *sys.argv[2:])
