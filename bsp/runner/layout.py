"""Where each node lies in the memory that all share. Place 0 belongs to no node."""

from dataclasses import dataclass

MOST_NODES = 16


@dataclass(frozen=True)
class Places:
    first: int
    size: int

    def of(self, node: int) -> range:
        return range(self.first + node * self.size, self.first + (node + 1) * self.size)

    def total(self, nodes: int) -> int:
        return (nodes + 1) * self.size


PLACES = {
    # See bsp/leon3/leon3.ld.
    "leon3": Places(0x4000_0000, 32 << 20),
    # See bsp/posix/node.c. Clear of AddressSanitizer's ranges, with room for each process's heap.
    "posix": Places(0x2000_0000_0000, 4 << 30),
}


def compile_flags(node: int) -> list[str]:
    return ["-DRTEMS_MULTIPROCESSING", f"-DNODE_NUMBER={node}"]


def link_flags(bsp: str, node: int) -> list[str]:
    place = PLACES[bsp].of(node)
    if bsp == "posix":
        return ["-pie", f"-Wl,-Ttext-segment={place.start:#x}"]
    return [
        f"-Wl,--defsym=cadastre_ram_start={place.start:#x}",
        f"-Wl,--defsym=cadastre_ram_size={len(place):#x}",
    ]
