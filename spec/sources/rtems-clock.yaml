format: 1
title: RTEMS Classic API Guide, Clock Manager
sections:
  9.4.1: rtems_clock_set()
  9.4.2: rtems_clock_get_tod()
  9.4.3: rtems_clock_get_tod_timeval()
  9.4.23: rtems_clock_get_uptime()
  9.4.24: rtems_clock_get_uptime_timeval()
  9.4.25: rtems_clock_get_uptime_seconds()
  9.4.26: rtems_clock_get_uptime_nanoseconds()
