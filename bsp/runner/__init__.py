"""Runs a Cadastre application: LEON3 images in QEMU, or posix programs as they are."""

# This package is installed as the archive cadastre-run, under another name. So it imports only the
# standard library, and its own modules relatively.

from .session import run, run_nodes
from .settings import Settings, add_options

__all__ = ["Settings", "add_options", "run", "run_nodes"]
