"""The one place that reads YAML: it decodes, keeps line numbers and applies a schema."""

import codecs
import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

import jsonschema
import yaml

from .problems import Location, Problem, SpecError, reject, suggestion

FORMAT = "1"
SCHEMAS = Path(__file__).resolve().parents[1] / "schema"

Keys = tuple[str | int, ...]

# The UTF-32 marks come first because one of them begins with a UTF-16 mark.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SHAPES = {"object": "a mapping", "array": "a list", "string": "text"}


@dataclass
class YamlFile:
    """Every scalar in `data` is text, so Yes, No, Null and 17.10 mean what they say."""

    name: str
    data: Any = None
    lines: dict[Keys, int] = field(default_factory=dict)

    def at(self, *keys: str | int) -> Location:
        """Where the value under `keys` stands, or else its nearest parent."""
        while keys and keys not in self.lines:
            keys = keys[:-1]
        return Location(self.name, self.lines.get(keys, 1))


def read_text(path: Path, name: str) -> str:
    raw = path.read_bytes()
    encoding = next((encoding for mark, encoding in _MARKS if raw.startswith(mark)), "utf-8")
    if encoding == "utf-8" and b"\0" in raw[:2]:
        encoding = "utf-16-be" if raw[0] == 0 else "utf-16-le"
    try:
        text = raw.decode(encoding)
    except UnicodeDecodeError as error:
        location = Location(name, raw.count(b"\n", 0, error.start) + 1)
        cause = f"byte 0x{raw[error.start]:02X} is not {encoding.upper()}; save the file as UTF-8"
        raise SpecError([Problem(location, cause)]) from None
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def read(path: Path, root: Path, schema: str) -> YamlFile:
    file = YamlFile(path.relative_to(root).as_posix())
    # Text pasted from a web page brings no-break spaces, which YAML does not take for spaces.
    node = _compose(read_text(path, file.name).replace("\u00a0", " "), file.name)
    file.data = _convert(node, (), file, ())
    version = file.data.get("format", FORMAT) if isinstance(file.data, dict) else FORMAT
    if version != FORMAT:
        cause = f"the file has format {version}, and these tools read format {FORMAT}"
        raise SpecError([Problem(file.at("format"), cause)])
    errors = _validator(schema).iter_errors(file.data)
    reject(problem for error in errors for problem in _explain(error, file))
    return file


def _compose(text: str, name: str) -> yaml.Node:
    try:
        node: yaml.Node | None = yaml.compose(text, yaml.CBaseLoader)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        cause = " ".join(filter(None, ["not valid YAML:", error.problem, error.context]))
        cause += " (indent with spaces; quote text that holds ': ' or starts with a symbol)"
        raise SpecError([Problem(Location(name, line), cause)]) from None
    except yaml.reader.ReaderError as error:
        line = text.encode().count(b"\n", 0, error.position) + 1
        cause = f"remove the control character U+{error.character:04X}"
        raise SpecError([Problem(Location(name, line), cause)]) from None
    if node is None:
        raise SpecError([Problem(Location(name), "the file is empty")])
    return node


def _convert(node: yaml.Node, keys: Keys, file: YamlFile, parents: tuple[yaml.Node, ...]) -> Any:
    file.lines.setdefault(keys, node.start_mark.line + 1)
    if isinstance(node, yaml.ScalarNode):
        return node.value.strip()
    if node in parents:
        raise SpecError([Problem(file.at(*keys), "an alias refers to itself")])
    parents = (*parents, node)
    if isinstance(node, yaml.SequenceNode):
        return [_convert(child, (*keys, i), file, parents) for i, child in enumerate(node.value)]
    mapping: dict[str, Any] = {}
    for key, child in node.value:
        here = Location(file.name, key.start_mark.line + 1)
        if not isinstance(key, yaml.ScalarNode):
            raise SpecError([Problem(here, "a key must be plain text")])
        if key.value in mapping:
            first = file.at(*keys, key.value).line
            raise SpecError([Problem(here, f"the key {key.value} is already on line {first}")])
        file.lines[(*keys, key.value)] = here.line
        mapping[key.value] = _convert(child, (*keys, key.value), file, parents)
    return mapping


@cache
def _validator(schema: str) -> jsonschema.Draft202012Validator:
    return jsonschema.Draft202012Validator(json.loads((SCHEMAS / f"{schema}.json").read_bytes()))


def _explain(error: jsonschema.ValidationError, file: YamlFile) -> Iterator[Problem]:
    keys: Sequence[str | int] = error.absolute_path
    subject = next((f"'{key}'" for key in reversed(keys) if isinstance(key, str)), "the file")
    if keys and isinstance(keys[-1], int):
        subject = f"this entry of {subject}"
    schema: Any = error.schema
    instance: Any = error.instance
    wanted: Any = error.validator_value
    keyword = str(error.validator)
    if keyword == "additionalProperties":
        for key in instance.keys() - schema["properties"].keys():
            cause = f"unknown key '{key}'{suggestion(key, schema['properties'])}"
            yield Problem(file.at(*keys, key), cause)
        return
    if keyword in ("anyOf", "oneOf"):
        cause = f"{subject} {schema['description']}"
    elif keyword == "minLength":
        cause = f"{subject} has no value (inside braces, quote text that holds a comma)"
    elif keyword == "type":
        allowed = [wanted] if isinstance(wanted, str) else wanted
        cause = f"{subject} must be {' or '.join(_SHAPES[t] for t in allowed if t in _SHAPES)}"
    else:
        cause = f"{subject}: {error.message}"
    yield Problem(file.at(*keys), cause)
