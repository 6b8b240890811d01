/* The part of <sys/time.h> that an application has without the C library. */
#ifndef CADASTRE_SYS_TIME_H
#define CADASTRE_SYS_TIME_H

typedef long long time_t;

struct timespec {
    time_t tv_sec;
    long tv_nsec;
};

struct timeval {
    time_t tv_sec;
    long tv_usec;
};

#endif
