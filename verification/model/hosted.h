/* The unit tests and the fuzzer run as the Init task of a kernel on Linux. */
#ifndef MODEL_HOSTED_H
#define MODEL_HOSTED_H

#ifdef __cplusplus
extern "C" {
#endif

#define HOSTED_REGIONS 2
#define HOSTED_PARTITIONS 2
#define HOSTED_OTHER_TASKS 8
#define HOSTED_PRIORITY 100

/* Each program defines this in place of main. Tasks of a higher priority preempt it. */
int hosted_main(int argc, char **argv);

#ifdef __cplusplus
}
#endif

#endif
