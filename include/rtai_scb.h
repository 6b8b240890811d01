/*
 * RTAI: the shared circular buffer, a byte stream from one writer to one reader. No call blocks,
 * and all but init and delete work in an interrupt handler.
 */
#ifndef RTAI_SCB_H
#define RTAI_SCB_H

#include <rtai_shm.h>

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Creates a buffer that holds size bytes, or attaches to it. A suprt above 1000 is the address of
 * size bytes of the caller's own zeroed memory, which must hold the header too. NULL on failure.
 */
void *rt_scb_init(unsigned long name, int size, unsigned long suprt);

/* As rt_shm_free. */
int rt_scb_delete(unsigned long name);

/* Discards the waiting bytes. */
void rt_scb_reset(void *scb);

/* The bytes that wait, under both of RTAI's names, and the bytes that a put can take. */
int rt_scb_avbs(void *scb);
int rt_scb_bytes(void *scb);
int rt_scb_frbs(void *scb);

/* These four move all of the message and return 0, or move nothing and return msg_size. */
int rt_scb_put(void *scb, const void *msg, int msg_size);
int rt_scb_get(void *scb, void *msg, int msg_size);

/* As get, but the bytes stay in the buffer. */
int rt_scb_evdrp(void *scb, void *msg, int msg_size);

/* As put, but discards the oldest bytes to make room. */
int rt_scb_ovrwr(void *scb, const void *msg, int msg_size);

#ifdef __cplusplus
}
#endif

#endif
