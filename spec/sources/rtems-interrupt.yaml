format: 1
title: RTEMS Classic API Guide, Interrupt Manager
sections:
  8.4.1: rtems_interrupt_catch()
  8.4.5: rtems_interrupt_local_disable()
  8.4.6: rtems_interrupt_local_enable()
  8.4.7: rtems_interrupt_is_in_progress()
  8.4.25: rtems_interrupt_handler_remove()
  8.4.26: rtems_interrupt_vector_is_enabled()
  8.4.27: rtems_interrupt_vector_enable()
  8.4.28: rtems_interrupt_vector_disable()
