format: 1
title: RTEMS Classic API Guide, Region Manager directives (2021)
sections:
  directives: Directives
  create: rtems_region_create()
  ident: rtems_region_ident()
  delete: rtems_region_delete()
  extend: rtems_region_extend()
  get-segment: rtems_region_get_segment()
  return-segment: rtems_region_return_segment()
  resize-segment: rtems_region_resize_segment()
  get-information: rtems_region_get_information()
  get-free-information: rtems_region_get_free_information()
  get-segment-size: rtems_region_get_segment_size()
not_applicable:
  directives: It only says how its subsections are laid out.
