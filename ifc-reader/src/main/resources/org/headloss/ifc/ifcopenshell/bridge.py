"""The Python side of the binding. Arguments and results are bytes, apart from an open model."""

import gc
import re
import struct
from array import array
from typing import Any

import ifcopenshell
import ifcopenshell.geom
import ifcopenshell.validate

# A mesh's vertices lie on the true surface; this keeps a round pipe at 24 sides or more.
ANGULAR_DEFLECTION = 0.5
MESSAGE_LENGTH = 200


def version() -> bytes:
    return str(ifcopenshell.version).encode()


def open_model(path: bytes) -> Any:
    try:
        return ifcopenshell.open(path.decode(), ".ifc")
    finally:
        ifcopenshell.get_log()  # Reading the log empties it.


def meshes(model: Any, ids: bytes) -> bytes:
    """For each product that has one: id, two counts, coordinates and indices, in native byte order."""
    settings = ifcopenshell.geom.settings()
    settings.set("use-world-coords", True)
    settings.set("no-normals", True)
    settings.set("disable-opening-subtractions", True)
    settings.set("mesher-angular-deflection", ANGULAR_DEFLECTION)
    out = bytearray()
    for number in array("q", ids):
        try:
            product = model.by_id(number)
            shape: Any = ifcopenshell.geom.create_shape(settings, product, body(product))
        except (RuntimeError, OverflowError, TypeError, AttributeError):
            continue
        coordinates, triangles = shape.geometry.verts_buffer, shape.geometry.faces_buffer
        if triangles:
            out += struct.pack("=qii", number, len(coordinates) // 8, len(triangles) // 4)
            out += coordinates + triangles
    ifcopenshell.get_log()
    return bytes(out)


def body(product: Any) -> Any:
    """The representation named Body; None leaves the choice to the library."""
    shapes = product.Representation.Representations
    return next((shape for shape in shapes if shape.RepresentationIdentifier == "Body"), None)


def validate(path: bytes) -> bytes:
    """For each error: the record's id or nothing, the attribute or rule, and the message; NUL after each."""
    open_model(path)  # The validator would report an unknown schema as one more error.
    log = ifcopenshell.validate.json_logger()
    try:
        ifcopenshell.validate.validate(path.decode(), log, express_rules=True)
        return "".join(describe(entry) for entry in log.statements if entry["level"] == "error").encode(
            errors="replace"
        )
    finally:
        # The validator leaves these switched when it is interrupted.
        ifcopenshell.ifcopenshell_wrapper.set_feature("use_attribute_value_derived", False)
        ifcopenshell.settings.unpack_non_aggregate_inverses = False
        ifcopenshell.settings.compare_instances_by_value = False
        del log
        gc.collect()


def describe(entry: Any) -> str:
    instance = entry.get("instance")
    number = str(instance.id()) if isinstance(instance, ifcopenshell.entity_instance) else ""
    # The validator prints an attribute's whole type, which for a select runs to pages.
    message = re.sub(r"With attribute: <.*?> (?=Value:)", "", " ".join(entry["message"].split()))
    fields = [number, entry.get("attribute") or "", message[:MESSAGE_LENGTH]]
    return "".join(field.replace("\0", " ") + "\0" for field in fields)
