"""What the build's commands share."""

from pathlib import Path

VERSION = "1.0.0"
ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / "build"
