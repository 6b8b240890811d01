#ifndef KERNEL_LIMITS_DRIVERS_H
#define KERNEL_LIMITS_DRIVERS_H

#include <rtems.h>

typedef struct {
    char steps[8];
    rtems_status_code sleep, yield, mode, receive, suspend;
} boot_record;

extern boot_record boot;

void note_step(char letter);
rtems_device_driver first_driver(rtems_device_major_number major, rtems_device_minor_number minor,
                                 void *argument);
rtems_device_driver second_driver(rtems_device_major_number major, rtems_device_minor_number minor,
                                  void *argument);

#endif
