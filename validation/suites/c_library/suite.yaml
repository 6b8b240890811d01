format: 1
c_library: true
icount: 6
