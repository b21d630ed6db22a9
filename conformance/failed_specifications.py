"""Prints, for each IFC file, the specifications of an IDS that ifctester finds it to fail."""

import sys
from pathlib import Path

import ifcopenshell
from ifctester import ids  # type: ignore[import-untyped]


def main(ids_path: str, models: list[str]) -> None:
    for model in models:
        specifications = ids.open(ids_path, validate=True)
        specifications.validate(ifcopenshell.open(model))
        for specification in specifications.specifications:
            if not specification.status:
                print(f"{Path(model).name}: {specification.name}")


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2:])
