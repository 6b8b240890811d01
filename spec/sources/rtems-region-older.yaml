format: 1
title: RTEMS Classic API Guide, Region Manager (older edition)
sections:
  introduction: Introduction
  background: Background
  definitions: Region Manager Definitions
  attribute-set: Building an Attribute Set
  option-set: Building an Option Set
  operations: Operations
  creating: Creating a Region
  obtaining-ids: Obtaining Region IDs
  adding-memory: Adding Memory to a Region
  acquiring: Acquiring a Segment
  releasing: Releasing a Segment
  obtaining-size: Obtaining the Size of a Segment
  changing-size: Changing the Size of a Segment
  deleting: Deleting a Region
  directives: Directives
  create: REGION_CREATE - Create a region
  ident: REGION_IDENT - Get ID of a region
  delete: REGION_DELETE - Delete a region
  extend: REGION_EXTEND - Add memory to a region
  get-segment: REGION_GET_SEGMENT - Get segment from a region
  return-segment: REGION_RETURN_SEGMENT - Return segment to a region
  get-segment-size: REGION_GET_SEGMENT_SIZE - Obtain size of a segment
  resize-segment: REGION_RESIZE_SEGMENT - Change size of a segment
not_applicable:
  background: A heading with no text of its own.
  operations: A heading with no text of its own.
  directives: It only says how its subsections are laid out.
