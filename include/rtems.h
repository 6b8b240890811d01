/* The part of the RTEMS Classic API that Cadastre offers. The manual describes each call. */
#ifndef CADASTRE_RTEMS_H
#define CADASTRE_RTEMS_H

#include <rtems/barrier.h>
#include <rtems/clock.h>
#include <rtems/event.h>
#include <rtems/fatal.h>
#include <rtems/intr.h>
#include <rtems/io.h>
#include <rtems/message.h>
#include <rtems/object.h>
#include <rtems/part.h>
#include <rtems/ratemon.h>
#include <rtems/region.h>
#include <rtems/sem.h>
#include <rtems/status.h>
#include <rtems/tasks.h>
#include <rtems/timer.h>
#include <rtems/types.h>

#endif
