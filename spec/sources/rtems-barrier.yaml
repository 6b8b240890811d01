format: 1
title: RTEMS Classic API Guide, Barrier Manager
sections:
  13.3.1: rtems_barrier_create()
  13.3.2: rtems_barrier_ident()
  13.3.3: rtems_barrier_delete()
  13.3.4: rtems_barrier_wait()
  13.3.5: rtems_barrier_release()
