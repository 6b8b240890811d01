format: 1
title: A guide
sections:
  1.1: Taking
  1.10: History
not_applicable:
  1.10: It requires nothing.
