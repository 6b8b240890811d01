"""A Sphinx extension: `.. differences:: RTEMS` lists the deliberate differences from a system."""

from docutils.nodes import Node
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxDirective
from sphinx.util.typing import ExtensionMetadata


class Differences(SphinxDirective):
    required_arguments = 1

    def run(self) -> list[Node]:
        path = self.env.srcdir / "differences" / f"{self.arguments[0]}.inc"
        if not path.exists():
            known = ", ".join(sorted(other.stem for other in path.parent.iterdir()))
            raise self.error(f"{self.arguments[0]} is not one of {known}")
        self.env.note_dependency(path)
        return self.parse_text_to_nodes(path.read_text(encoding="utf-8"))


def setup(app: Sphinx) -> ExtensionMetadata:
    app.add_directive("differences", Differences)
    return {"parallel_read_safe": True}
