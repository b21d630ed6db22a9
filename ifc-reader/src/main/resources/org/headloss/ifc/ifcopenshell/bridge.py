"""The Python side of the binding. Each function takes and gives bytes; numbers are in native byte order."""

import inspect
import itertools
import re
import struct
from array import array
from typing import Any

import ifcopenshell
import ifcopenshell.geom
import ifcopenshell.validate

# A mesh's vertices lie on the true surface; this keeps a round pipe at 24 sides or more.
ANGULAR_DEFLECTION = 0.5
# In m. At the default of 1 mm, a disk swept along a spline takes minutes to mesh if it is long.
LINEAR_DEFLECTION = 0.005
MESSAGE_LENGTH = 200
# Versions before 0.9 can only parse a whole file at once.
LAZY: dict[str, Any] = {"lazy": True} if "lazy" in inspect.signature(ifcopenshell.open).parameters else {}

open_models: dict[int, Any] = {}
handles = itertools.count()


def version(_: bytes) -> bytes:
    return str(ifcopenshell.version).encode()


def open_model(path: bytes) -> bytes:
    """Gives a handle. Records are parsed when they are first needed."""
    handle = next(handles)
    open_models[handle] = ifcopenshell.open(path.decode(), ".ifc", **LAZY)
    return struct.pack("=q", handle)


def close_model(handle: bytes) -> bytes:
    del open_models[array("q", handle)[0]]
    ifcopenshell.get_log()  # Reading the log empties it.
    return b""


def meshes(handle_and_ids: bytes) -> bytes:
    """For each product that has one: id, two counts, coordinates and indices."""
    handle, *ids = array("q", handle_and_ids)
    settings = ifcopenshell.geom.settings()
    settings.set("use-world-coords", True)
    settings.set("no-normals", True)
    settings.set("disable-opening-subtractions", True)
    settings.set("mesher-angular-deflection", ANGULAR_DEFLECTION)
    settings.set("mesher-linear-deflection", LINEAR_DEFLECTION)
    out = bytearray()
    for number in ids:
        try:
            product = open_models[handle].by_id(number)
            shape: Any = ifcopenshell.geom.create_shape(settings, product, body(product))
        except (RuntimeError, OverflowError, TypeError, AttributeError):
            continue
        coordinates, triangles = shape.geometry.verts_buffer, shape.geometry.faces_buffer
        if triangles:
            out += struct.pack("=qii", number, len(coordinates) // 8, len(triangles) // 4)
            out += coordinates + triangles
    return bytes(out)


def body(product: Any) -> Any:
    """The representation named Body; None leaves the choice to the library."""
    shapes = product.Representation.Representations
    return next((shape for shape in shapes if shape.RepresentationIdentifier == "Body"), None)


def validate(path: bytes) -> bytes:
    """For each error: the record's id or nothing, the attribute or rule, and the message; NUL after each."""
    close_model(open_model(path))  # The validator would report an unknown schema as one more error.
    log = ifcopenshell.validate.json_logger()
    ifcopenshell.validate.validate(path.decode(), log, express_rules=True)
    errors = [describe(entry) for entry in log.statements if entry["level"] == "error"]
    return "".join(errors).encode(errors="replace")


def describe(entry: Any) -> str:
    instance = entry.get("instance")
    number = str(instance.id()) if isinstance(instance, ifcopenshell.entity_instance) else ""
    # The validator prints an attribute's whole type, which for a select runs to pages, and a trace of each rule.
    message = re.sub(r"With attribute: <.*?> (?=Value:)", "", " ".join(entry["message"].split()))
    message = message.partition(" Violated by:")[0]
    fields = [number, entry.get("attribute") or "", message[:MESSAGE_LENGTH]]
    return "".join(field.replace("\0", " ") + "\0" for field in fields)
