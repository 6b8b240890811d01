format: 1
# The instruction counts need this shift.
icount: 10
