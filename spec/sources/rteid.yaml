format: 1
title: Real Time Executive Interface Definition, Memory Management
sections:
  3.7: Memory Management
  3.7.1: Region Manager
  3.7.2: Partition Manager
  3.7.3: RN_CREATE
  3.7.4: RN_IDENT
