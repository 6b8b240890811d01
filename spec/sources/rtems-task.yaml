format: 1
title: RTEMS Classic API Guide, Task Manager
sections:
  7.4.2: rtems_task_construct()
  7.4.6: rtems_task_restart()
  7.4.11: rtems_task_is_suspended()
  7.4.13: rtems_task_get_priority()
  7.4.14: rtems_task_mode()
  7.4.17: rtems_task_get_scheduler()
  7.4.22: RTEMS_TASK_STORAGE_SIZE()
