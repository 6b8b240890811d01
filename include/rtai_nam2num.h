/* RTAI: conversion between names of up to six characters and the numbers that the calls take. */
#ifndef RTAI_NAM2NUM_H
#define RTAI_NAM2NUM_H

#ifdef __cplusplus
extern "C" {
#endif

/* Ignores case and anything after six characters. 0xFFFFFFFF for NULL and the empty string. */
unsigned long nam2num(const char *name);

/* Writes at most 7 bytes; "|null|" for a number that is no name. */
void num2nam(unsigned long num, char *name);

#ifdef __cplusplus
}
#endif

#endif
