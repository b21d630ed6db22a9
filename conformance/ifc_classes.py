"""Prints ifc-classes.csv from IfcOpenShell's copy of the IFC schemas."""

from typing import Any

import ifcopenshell

SCHEMAS = ("IFC2X3", "IFC4", "IFC4X3_ADD2")


def descendants(entity: Any) -> list[Any]:
    return [entity] + [each for child in entity.subtypes() for each in descendants(child)]


def main() -> None:
    parents: dict[str, str] = {}
    positions: dict[tuple[str, str], int] = {}
    for schema in SCHEMAS:
        root = ifcopenshell.schema_by_name(schema).declaration_by_name("IfcObjectDefinition")
        for entity in descendants(root):
            parents[entity.name()] = entity.supertype().name()
            names = [attribute.name() for attribute in entity.all_attributes()]
            if "PredefinedType" in names:
                positions[entity.name(), schema] = names.index("PredefinedType")
    print("# The object classes of IFC2X3 TC1, IFC4 ADD2 and IFC4X3 ADD2, as printed by conformance/ifc_classes.py:")
    print("# the supertype in the latest schema that has the class, and the position of PredefinedType in each.")
    print("class,supertype,IFC2X3,IFC4,IFC4X3")
    for name in sorted(parents):
        print(name, parents[name], *(positions.get((name, s), "") for s in SCHEMAS), sep=",")


if __name__ == "__main__":
    main()
