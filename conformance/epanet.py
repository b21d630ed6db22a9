"""Solves every .inp file in a folder with EPANET 2.2, and prints what it finds.

Each line is tab-separated: the file, then `pressure` or `head` (m), `demand` or `flow` (L/min)
with an ID and its value, or `warning` with EPANET's code.
"""

import ctypes
import sys
import tempfile
from pathlib import Path

from wntr.epanet.toolkit import ENepanet  # type: ignore[import-untyped]
from wntr.epanet.util import EN  # type: ignore[import-untyped]


def link_id(epanet: ENepanet, index: int) -> str:
    """wntr wraps the look-up of a node's ID, but not of a link's."""
    name = ctypes.create_string_buffer(64)
    epanet.ENlib.EN_getlinkid(epanet._project, index, name)
    return name.value.decode()


def report(path: Path, scratch: Path) -> None:
    epanet = ENepanet(version=2.2)
    epanet.ENopen(str(path), str(scratch / "report"), "")
    epanet.ENopenH()
    epanet.ENinitH(0)
    epanet.ENrunH()
    print(path.name, "warning", "code", epanet.errcode, sep="\t")
    for node in range(1, epanet.ENgetcount(EN.NODECOUNT) + 1):
        for kind, code in (("pressure", EN.PRESSURE), ("head", EN.HEAD), ("demand", EN.DEMAND)):
            value = epanet.ENgetnodevalue(node, code)
            print(path.name, kind, epanet.ENgetnodeid(node), value, sep="\t")
    for link in range(1, epanet.ENgetcount(EN.LINKCOUNT) + 1):
        value = epanet.ENgetlinkvalue(link, EN.FLOW)
        print(path.name, "flow", link_id(epanet, link), value, sep="\t")
    epanet.ENcloseH()
    epanet.ENclose()


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        for path in sorted(Path(sys.argv[1]).glob("*.inp")):
            report(path, Path(scratch))


if __name__ == "__main__":
    main()
