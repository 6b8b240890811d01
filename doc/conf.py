"""Sphinx settings. `./waf doc` adds the generated pages, api/ and report/, and runs Sphinx."""

import sys
from pathlib import Path

_ROOT = Path(__file__).resolve().parents[1]
sys.path[:0] = [str(_ROOT), str(_ROOT / ".tools")]

from cadastre_build import VERSION  # noqa: E402

project = "Cadastre"
release = VERSION
extensions = ["spec.tools.directives", "validation.measurements.bench.manual"]

primary_domain = "c"
highlight_language = "c"
c_maximum_signature_line_length = 80
# A link to a call that spec/ lacks is an error. A type in a signature need not have an entry.
nitpicky = True
nitpick_ignore_regex = [("c:identifier", ".*")]

html_theme = "furo"
html_title = f"Cadastre {VERSION}"
html_static_path = ["_static"]
html_css_files = ["manual.css"]
html_show_copyright = False
html_show_sphinx = False
html_copy_source = False
