format: 1
# An instruction lasts 1024 ns, which the 40 MHz timer resolves exactly.
icount: 10
timeout: 900
