format: 1
# A tick is then some 8,000 instructions on LEON3.
icount: 6
