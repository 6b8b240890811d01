format: 1
title: RTEMS Classic API Guide, Rate Monotonic Manager
sections:
  11.4.1: rtems_rate_monotonic_create()
  11.4.2: rtems_rate_monotonic_ident()
  11.4.3: rtems_rate_monotonic_cancel()
  11.4.4: rtems_rate_monotonic_delete()
  11.4.5: rtems_rate_monotonic_period()
  11.4.6: rtems_rate_monotonic_get_status()
