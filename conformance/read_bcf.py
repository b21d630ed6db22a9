"""Opens a BCF file with bcf-client, and prints its topics as JSON in their own order.

Usage: read_bcf.py FILE
"""

import json
import sys
from pathlib import Path
from typing import Any

from bcf.bcfxml import load


def xyz(vector: Any) -> list[float]:
    return [vector.x, vector.y, vector.z]


def describe(handler: Any) -> dict[str, object]:
    (viewpoint,) = handler.viewpoints.values()
    view = viewpoint.visualization_info
    selection = view.components.selection
    camera = view.perspective_camera
    return {
        "title": handler.topic.title,
        "selected": [c.ifc_guid for c in selection.component] if selection else [],
        "eye": xyz(camera.camera_view_point),
        "direction": xyz(camera.camera_direction),
        "up": xyz(camera.camera_up_vector),
    }


def main() -> None:
    bcf: Any = load(Path(sys.argv[1]))
    topics = sorted(bcf.topics.values(), key=lambda handler: handler.topic.index)
    print(json.dumps([describe(handler) for handler in topics]))


if __name__ == "__main__":
    main()
