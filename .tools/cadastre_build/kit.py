"""`./waf build`, `install` and `dist`: the libraries, and all that an application needs."""

import functools
import shlex
import zipfile
from pathlib import Path
from typing import Any

from waflib import Build, Scripting

from bsp.newlib import newlib
from cadastre_build import BUILD, ROOT, VERSION, command, evidence, programs
from cadastre_build.variants import SECTIONS, SHIPPED

TOP_FILES = ("LICENSE", "README.md", "waf", "wscript")
DOT_FILES = (".ci/run", ".clang-format", ".gitignore", ".mypy.ini", ".ruff.toml")


def _pkg_config(name: str, bsp: str, env: Any, headers: list[str], archives: list[str]) -> str:
    rules = programs.RULES[bsp]
    includes = ["-I${includedir}", *headers]
    link_flags = [*rules.link_flags(env, Path("${libdir}")), "-L${libdir}", *archives]
    return f"""\
prefix={env.PREFIX.replace(" ", chr(92) + " ")}
includedir=${{prefix}}/include/cadastre
libdir=${{prefix}}/lib/cadastre/{bsp}
cc={shlex.join(env.CC)}
cxx={shlex.join([*env.CXX, *rules.CXX_FLAGS])}

Name: {name}
Description: The Cadastre real-time kernel and memory managers, for {bsp}
Version: {VERSION}
Cflags: {" ".join([*rules.compile_flags(env), *SECTIONS, *includes])}
Libs: {" ".join(link_flags)}
"""


def pack_runner(path: Path) -> Path:
    """Makes bsp/runner/ one executable file. It is the same for the same sources."""
    members = {"__main__.py": b"from cadastre_run.cli import main\n\nmain()\n"}
    for module in sorted((ROOT / "bsp" / "runner").glob("*.py")):
        members[f"cadastre_run/{module.name}"] = module.read_bytes()
    with path.open("wb") as file:
        file.write(b"#!/usr/bin/env python3\n")
        with zipfile.ZipFile(file, "w") as archive:
            for name, text in members.items():
                archive.writestr(zipfile.ZipInfo(name), text)
    path.chmod(0o755)
    return path


def _declare_installation(bsp: str, context: Any) -> None:
    def install(folder: str, path: Path, **settings: Any) -> None:
        context.install_files(
            f"${{PREFIX}}/{folder}", context.root.find_node(str(path)), **settings
        )

    def install_headers(folder: str, source: Path) -> None:
        for header in sorted(filter(Path.is_file, source.rglob("*"))):
            install(f"{folder}/{header.parent.relative_to(source)}", header)

    def describe(name: str, headers: list[str], archives: list[str]) -> None:
        description = BUILD / f"{name}.pc"
        description.write_text(_pkg_config(name, bsp, context.env, headers, archives))
        install("lib/pkgconfig", description)

    rules = programs.RULES[bsp]
    archives = [f"-l{name}" for name in ("cadastre", *rules.LIBRARIES)]
    # In a folder of their own, so that they cannot shadow the headers of an RTEMS or RTAI.
    install_headers("include/cadastre", ROOT / "include")
    for path in rules.LINK_INPUTS:
        install(f"lib/cadastre/{bsp}", path)
    if bsp == "posix":
        describe("cadastre-posix", [], archives)
    elif context.is_install:
        folder = programs.declare_c_library_support(context)
        install_headers("include/cadastre/leon3", rules.FREESTANDING)
        install_headers("include/cadastre/newlib", folder / "include")
        for name in newlib.FILES:
            install("lib/cadastre/leon3", folder / name)
        describe("cadastre-leon3", ["-isystem${includedir}/newlib"], newlib.link_flags())
        headers = rules.freestanding_flags(Path("${includedir}/leon3"))
        describe("cadastre-leon3-freestanding", headers, archives)
    runner = context.root.find_node(str(pack_runner(BUILD / "cadastre-run")))
    context.install_as("${PREFIX}/bin/cadastre-run", runner, chmod=0o755)


def _define(name: str, summary: str, base: Any) -> None:
    @command.define(name, summary)
    def for_each_bsp(_options: command.Options) -> None:
        for bsp in SHIPPED:
            programs.build_variant(bsp, functools.partial(_declare_installation, bsp), base)


_define("build", "builds the libraries of both BSPs", Build.BuildContext)
_define("install", "installs the kit under --prefix", Build.InstallContext)
_define("uninstall", "removes the installed kit", Build.UninstallContext)
_define("clean", "removes the objects of both libraries", Build.CleanContext)


def dist(context: Scripting.Dist) -> None:
    """makes the source archive cadastre-VERSION.tar.gz"""
    paths = evidence.source_files(evidence.ALL_FOLDERS)
    paths += [ROOT / name for name in (*TOP_FILES, *DOT_FILES)]
    context.algo = "tar.gz"
    context.files = [context.root.find_node(str(path)) for path in paths]
