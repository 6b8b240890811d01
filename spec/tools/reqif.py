"""The trace in the OMG Requirements Interchange Format."""

import hashlib
from collections.abc import Mapping
from datetime import UTC, datetime
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from .exports import COLUMNS, as_row
from .junit import xml_text
from .trace import Trace

_NAMESPACE = "http://www.omg.org/spec/ReqIF/20110401/reqif.xsd"
# The names under which requirement tools look for an object's id and text.
_STANDARD_NAMES = {"id": "ReqIF.ForeignID", "text": "ReqIF.Text"}


def _identifier(name: str) -> str:
    """An XML id that stays the same between exports, so that an import updates its objects."""
    return f"_{hashlib.sha256(name.encode()).hexdigest()[:32]}"


class ReqIf:
    """Requirements and source sections as objects, with a relation for each citation."""

    def __init__(self, trace: Trace, fingerprint: str) -> None:
        self._now = datetime.now(UTC).isoformat(timespec="seconds")
        self._root = Element("REQ-IF", xmlns=_NAMESPACE)
        self._add_header(fingerprint)
        content = SubElement(SubElement(self._root, "CORE-CONTENT"), "REQ-IF-CONTENT")
        self._add_types(content)
        spec = trace.project.spec
        groups = {
            "Requirements": [as_row(entry) for entry in trace.entries.values()],
            "Source sections": [
                {"id": s.id, "kind": "section", "text": s.title, "rationale": s.not_applicable}
                | {"chapter": spec.documents[s.document]}
                for s in spec.sections.values()
            ],
        }
        objects, relations, specifications = (
            SubElement(content, tag) for tag in ("SPEC-OBJECTS", "SPEC-RELATIONS", "SPECIFICATIONS")
        )
        for group, rows in groups.items():
            specification = self._node(specifications, "SPECIFICATION", group, title=group)
            self._refer(specification, "TYPE", "SPECIFICATION-TYPE", "document")
            children = SubElement(specification, "CHILDREN")
            for row in rows:
                name = f"{group} {row['id']}"
                self._add_object(objects, name, row)
                node = self._node(children, "SPEC-HIERARCHY", f"place of {name}")
                self._refer(node, "OBJECT", "SPEC-OBJECT", name)
        for item in spec.requirements.values():
            for section in item.source:
                relation = self._node(relations, "SPEC-RELATION", f"{item.id} cites {section}")
                self._refer(relation, "SOURCE", "SPEC-OBJECT", f"Requirements {item.id}")
                self._refer(relation, "TARGET", "SPEC-OBJECT", f"Source sections {section}")
                self._refer(relation, "TYPE", "SPEC-RELATION-TYPE", "derived from")

    def write(self, path: Path) -> None:
        ElementTree.indent(self._root)
        ElementTree.ElementTree(self._root).write(path, encoding="UTF-8", xml_declaration=True)

    def _node(self, parent: Element, tag: str, name: str, title: str = "") -> Element:
        attributes = {"IDENTIFIER": _identifier(name), "LAST-CHANGE": self._now}
        return SubElement(parent, tag, attributes | ({"LONG-NAME": title} if title else {}))

    def _refer(self, parent: Element, role: str, tag: str, name: str) -> None:
        SubElement(SubElement(parent, role), f"{tag}-REF").text = _identifier(name)

    def _add_header(self, fingerprint: str) -> None:
        header = SubElement(SubElement(self._root, "THE-HEADER"), "REQ-IF-HEADER")
        header.set("IDENTIFIER", _identifier(fingerprint))
        for tag, text in {
            "COMMENT": f"Sources with fingerprint {fingerprint}",
            "CREATION-TIME": self._now,
            "REQ-IF-TOOL-ID": "Cadastre",
            "REQ-IF-VERSION": "1.0",
            "SOURCE-TOOL-ID": "Cadastre",
            "TITLE": "Cadastre requirements",
        }.items():
            SubElement(header, tag).text = text

    def _add_types(self, content: Element) -> None:
        datatypes = SubElement(content, "DATATYPES")
        text = self._node(datatypes, "DATATYPE-DEFINITION-STRING", "string", title="Text")
        text.set("MAX-LENGTH", "1000000")
        types = SubElement(content, "SPEC-TYPES")
        item = self._node(types, "SPEC-OBJECT-TYPE", "item", title="Item")
        attributes = SubElement(item, "SPEC-ATTRIBUTES")
        for column in COLUMNS:
            title = _STANDARD_NAMES.get(column, column.capitalize())
            definition = self._node(attributes, "ATTRIBUTE-DEFINITION-STRING", column, title)
            self._refer(definition, "TYPE", "DATATYPE-DEFINITION-STRING", "string")
        self._node(types, "SPEC-RELATION-TYPE", "derived from", title="Derived from")
        self._node(types, "SPECIFICATION-TYPE", "document", title="Document")

    def _add_object(self, objects: Element, name: str, row: Mapping[str, str]) -> None:
        node = self._node(objects, "SPEC-OBJECT", name, title=row["id"])
        values = SubElement(node, "VALUES")
        for column, text in row.items():
            value = SubElement(values, "ATTRIBUTE-VALUE-STRING", {"THE-VALUE": xml_text(text)})
            self._refer(value, "DEFINITION", "ATTRIBUTE-DEFINITION-STRING", column)
        self._refer(node, "TYPE", "SPEC-OBJECT-TYPE", "item")
