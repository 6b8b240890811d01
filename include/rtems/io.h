/* Driver entries. Only initialization is called: once, before the first task. */
#ifndef CADASTRE_RTEMS_IO_H
#define CADASTRE_RTEMS_IO_H

#include <rtems/status.h>

typedef uint32_t rtems_device_major_number;
typedef uint32_t rtems_device_minor_number;
typedef rtems_status_code rtems_device_driver;

typedef rtems_device_driver (*rtems_device_driver_entry)(rtems_device_major_number major,
                                                         rtems_device_minor_number minor,
                                                         void *argument);

typedef struct rtems_driver_address_table {
    rtems_device_driver_entry initialization_entry;
    rtems_device_driver_entry open_entry;
    rtems_device_driver_entry close_entry;
    rtems_device_driver_entry read_entry;
    rtems_device_driver_entry write_entry;
    rtems_device_driver_entry control_entry;
} rtems_driver_address_table;

#endif
