format: 1
title: RTEMS Classic API Guide, Timer Manager
sections:
  10.4.1: rtems_timer_create()
  10.4.2: rtems_timer_ident()
  10.4.3: rtems_timer_cancel()
  10.4.4: rtems_timer_delete()
  10.4.5: rtems_timer_fire_after()
  10.4.7: rtems_timer_initiate_server()
  10.4.8: rtems_timer_server_fire_after()
  10.4.10: rtems_timer_reset()
