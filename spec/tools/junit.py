"""Validation results as JUnit XML: one test suite a BSP, one test case an item."""

import re
from collections.abc import Sequence
from pathlib import Path
from xml.etree import ElementTree

from cadastre_build.evidence import Result

_NOT_XML = re.compile("[^\t\n\r\x20-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")


def xml_text(text: str) -> str:
    """A crashing program may print characters that XML cannot hold, even escaped."""
    return _NOT_XML.sub("\ufffd", text)


def write(path: Path, results: Sequence[Result]) -> None:
    def counts(rows: Sequence[Result]) -> dict[str, str]:
        return {"tests": str(len(rows)), "failures": str(sum(not row.passed for row in rows))}

    root = ElementTree.Element("testsuites", counts(results), name="validation")
    for bsp in dict.fromkeys(result.name.rpartition("@")[2] for result in results):
        rows = [result for result in results if result.name.endswith(f"@{bsp}")]
        suite = ElementTree.SubElement(root, "testsuite", counts(rows), name=bsp)
        for row in rows:
            item = row.name.rpartition("@")[0]
            case = ElementTree.SubElement(suite, "testcase", classname=bsp, name=item)
            detail = xml_text(row.detail)
            if row.passed:
                ElementTree.SubElement(case, "system-out").text = detail
            else:
                message = detail.partition("\n")[0]
                ElementTree.SubElement(case, "failure", message=message).text = detail
    ElementTree.indent(root)
    path.parent.mkdir(parents=True, exist_ok=True)
    ElementTree.ElementTree(root).write(path, encoding="utf-8", xml_declaration=True)
