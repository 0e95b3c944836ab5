"""Finds the reference files that docs/science/validation.md lists, in the folder that TILTMAP_REFERENCE_DATA names."""
import os
from pathlib import Path

VARIABLE = "TILTMAP_REFERENCE_DATA"
BIG_TUJUNGA = "terrain/bigtujunga_utm11n.tif"


def optional(relative):
    """The reference file, or None if the variable is not set or the file is not there."""
    folder = os.environ.get(VARIABLE)
    return Path(folder, relative).resolve() if folder and Path(folder, relative).exists() else None


def required(relative):
    """The reference file. Without it the script stops and says where to get it."""
    path = optional(relative)
    if path is None:
        raise SystemExit(f"Set {VARIABLE} to a folder that holds {relative}. See docs/science/validation.md.")
    return path
