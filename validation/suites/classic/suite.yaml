format: 1
# Time then depends on the instructions alone.
icount: 0
