/* Why a call below the APIs failed. Each API translates these into its own codes. */
#ifndef CAD_KERNEL_STATUS_H
#define CAD_KERNEL_STATUS_H

typedef enum {
    CAD_OK,
    CAD_IN_HANDLER,
    CAD_UNKNOWN_ID,
    CAD_UNKNOWN_NAME,
    CAD_UNKNOWN_NODE,
    CAD_REMOTE_OBJECT,
    CAD_TOO_MANY,
    CAD_NO_WORKSPACE,
    CAD_IN_USE,
    CAD_UNSATISFIED,
    CAD_TIMEOUT,
    CAD_WRONG_STATE,
    CAD_ALREADY_SUSPENDED,
    CAD_BAD_UNIT,  /* a page or buffer size */
    CAD_BAD_START, /* of an area */
    CAD_BAD_LENGTH,
    CAD_TOO_BIG,
    CAD_OUTSIDE,
    CAD_NOT_A_START,
    CAD_ALREADY_FREE,
    CAD_CORRUPT,
    CAD_DELETED, /* while the caller waited */
    CAD_NOT_OWNER,
    CAD_NOT_DEFINED,
    CAD_BAD_PRIORITY,
    CAD_BAD_NUMBER,
    CAD_WAITING, /* inside a call only: it has begun to wait */
    CAD_STATUS_COUNT
} cad_status;

#endif
