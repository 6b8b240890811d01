"""Reads spec/ and derives the validation drivers, the API reference and the trace from it."""
