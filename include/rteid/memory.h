/* The RTEID region and partition directives, over the same objects as the RTEMS ones. */
#ifndef CADASTRE_RTEID_MEMORY_H
#define CADASTRE_RTEID_MEMORY_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef unsigned int uint;

#define PRIOR 2U  /* rn_create: tasks wait by priority */
#define NOWAIT 1U /* rn_getseg */
#define GLOBAL 1U /* pt_create */

/* 0 is success. The numbers are those of pSOS+. */
#define ERR_TIMEOUT 0x01U
#define ERR_NODENO 0x04U   /* no such node */
#define ERR_OBJDEL 0x05U   /* never given: nothing that is waited for can be deleted */
#define ERR_OBJID 0x06U    /* no such id */
#define ERR_OBJTFULL 0x08U /* the object table or the workspace is full */
#define ERR_OBJNF 0x09U    /* no such name */
#define ERR_RNADDR 0x1BU   /* the region's address is NULL */
#define ERR_UNITSIZE 0x1CU /* the page size is no power of two */
#define ERR_TINYRN 0x1EU   /* the area cannot be a region */
#define ERR_SEGINUSE 0x1FU
#define ERR_ZERO 0x20U
#define ERR_TOOBIG 0x21U
#define ERR_NOSEG 0x22U
#define ERR_NOTINRN 0x23U
#define ERR_SEGADDR 0x24U /* not the start of a segment */
#define ERR_SEGFREE 0x25U
#define ERR_PTADDR 0x28U
#define ERR_BUFSIZE 0x29U
#define ERR_TINYPT 0x2AU /* the area cannot be a partition */
#define ERR_BUFINUSE 0x2BU
#define ERR_NOBUF 0x2CU
#define ERR_BUFADDR 0x2DU
#define ERR_BUFFREE 0x2FU
#define ERR_REMOTE 0x53U

/* Cadastre's own, for misuse that pSOS+ does not detect. */
#define ERR_IN_ISR 0x100U
#define ERR_NULLPTR 0x101U /* a pointer for a result is NULL */

/* Stores the id, and the bytes that segments can have. Linear in the area. */
uint rn_create(uint name, void *paddr, uint length, uint pagesize, uint flags, uint *rnid,
               uint *bytes);

/* Works in an interrupt handler too. */
uint rn_ident(uint name, uint *rnid);

uint rn_delete(uint rnid);

/* A timeout of 0 ticks waits for ever. */
uint rn_getseg(uint rnid, uint size, uint flags, uint timeout, void **segaddr);

/* Serves every waiter whose request fits, passing over those whose request does not. */
uint rn_retseg(uint rnid, void *segaddr);

/* Stores the id, and the bytes that the partition occupies: bnum * bsize. */
uint pt_create(uint name, void *paddr, uint bnum, uint bsize, uint flags, uint *ptid, uint *bytes);

/* Node 0 searches every node, the local one first. */
uint pt_ident(uint name, uint node, uint *ptid);

uint pt_delete(uint ptid);
uint pt_getbuf(uint ptid, void **bufaddr);
uint pt_retbuf(uint ptid, void *bufaddr);

#ifdef __cplusplus
}
#endif

#endif
