"""Prints each error that IfcOpenShell's validator finds in the given IFC files."""

import sys

import ifcopenshell
import ifcopenshell.validate


def main(paths: list[str]) -> None:
    for path in paths:
        log = ifcopenshell.validate.json_logger()  # type: ignore[no-untyped-call]
        ifcopenshell.validate.validate(path, log, express_rules=True)
        for statement in log.statements:
            print(path, statement["message"], statement.get("instance", ""))


if __name__ == "__main__":
    main(sys.argv[1:])
