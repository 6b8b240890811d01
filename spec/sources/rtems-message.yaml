format: 1
title: RTEMS Classic API Guide, Message Manager
sections:
  14.4.1: rtems_message_queue_create()
  14.4.2: rtems_message_queue_construct()
  14.4.3: rtems_message_queue_ident()
  14.4.4: rtems_message_queue_delete()
  14.4.5: rtems_message_queue_send()
  14.4.6: rtems_message_queue_urgent()
  14.4.7: rtems_message_queue_broadcast()
  14.4.8: rtems_message_queue_receive()
  14.4.9: rtems_message_queue_get_number_pending()
  14.4.10: rtems_message_queue_flush()
  14.4.11: RTEMS_MESSAGE_QUEUE_BUFFER()
