format: 1
title: RTEMS Classic API Guide, Semaphore Manager
sections:
  12.2.1: Nested Resource Access
  12.2.2: Priority Inheritance
  12.2.3: Priority Ceiling
  12.2.4: Multiprocessor Resource Sharing Protocol
  12.2.5: Building a Semaphore Attribute Set
  12.4.1: rtems_semaphore_create()
  12.4.2: rtems_semaphore_ident()
  12.4.3: rtems_semaphore_delete()
  12.4.4: rtems_semaphore_obtain()
  12.4.5: rtems_semaphore_release()
  12.4.6: rtems_semaphore_flush()
