format: 1
title: "Kernel: names, console and fatal errors"
header: rtems.h
items:
  - id: rtems/common-types
    kind: interface
    source: [rtems-region-older/attribute-set, rtems-region-older/option-set,
      rtems-partition/17.4.2]
    brief: Types and constants that the managers share
    description: Combine attributes, or options, with `|`. A default is 0, and may be left out.
    types:
      rtems_id: Identifies an object until it is deleted. A later object may get the same id.
      rtems_name: The application's 32-bit name for an object.
      rtems_attribute: A set of attributes, which are fixed when an object is created.
      rtems_option: A set of options for one call.
      rtems_interval: A number of clock ticks.
    constants:
      RTEMS_DEFAULT_ATTRIBUTES: Every attribute has its default.
      RTEMS_DEFAULT_OPTIONS: Every option has its default.
      RTEMS_WAIT: The option to wait if need be. This is the default.
      RTEMS_NO_WAIT: The option to fail with `RTEMS_UNSATISFIED` instead of waiting.
      RTEMS_NO_TIMEOUT: As a timeout, for ever.
      RTEMS_SEARCH_ALL_NODES: As a node, this one and then the others.
      RTEMS_SEARCH_LOCAL_NODE: As a node, this one.
      RTEMS_SEARCH_OTHER_NODES: As a node, all but this one.
