format: 1
title: RTEMS Classic API Guide, Partition Manager
sections:
  17.1: Introduction
  17.2: Background
  17.2.1: Partition Manager Definitions
  17.2.2: Building a Partition Attribute Set
  17.3: Operations
  17.3.1: Creating a Partition
  17.3.2: Obtaining Partition IDs
  17.3.3: Acquiring a Buffer
  17.3.4: Releasing a Buffer
  17.3.5: Deleting a Partition
  17.4: Directives
  17.4.1: PARTITION_CREATE - Create a partition
  17.4.2: PARTITION_IDENT - Get ID of a partition
  17.4.3: PARTITION_DELETE - Delete a partition
  17.4.4: PARTITION_GET_BUFFER - Get buffer from a partition
  17.4.5: PARTITION_RETURN_BUFFER - Return buffer to a partition
not_applicable:
  17.2: A heading with no text of its own.
  17.3: A heading with no text of its own.
  17.4: It only says how its subsections are laid out.
