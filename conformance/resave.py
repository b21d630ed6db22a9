"""Saves a model as another program would, with every record renumbered. Usage: resave.py INPUT OUTPUT."""

import sys
from typing import Any

import ifcopenshell


def main(source: str, target: str) -> None:
    model: Any = ifcopenshell.open(source)
    copy: Any = ifcopenshell.file(schema=model.schema_identifier)
    for record in sorted(model, key=lambda each: -each.id()):
        copy.add(record)
    copy.write(target)


if __name__ == "__main__":
    main(*sys.argv[1:])
