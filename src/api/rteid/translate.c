#include "api/rteid/translate.h"

#include <stdint.h>

typedef struct {
    uint16_t region;
    uint16_t partition;
} error_pair;

/* The statuses that are left out belong to tasks, handlers and the checks. */
static const error_pair errors[CAD_STATUS_COUNT] = {
    [CAD_OK] = {0U, 0U},
    [CAD_IN_HANDLER] = {ERR_IN_ISR, ERR_IN_ISR},
    [CAD_UNKNOWN_ID] = {ERR_OBJID, ERR_OBJID},
    [CAD_UNKNOWN_NAME] = {ERR_OBJNF, ERR_OBJNF},
    [CAD_UNKNOWN_NODE] = {ERR_NODENO, ERR_NODENO},
    [CAD_REMOTE_OBJECT] = {ERR_REMOTE, ERR_REMOTE},
    [CAD_TOO_MANY] = {ERR_OBJTFULL, ERR_OBJTFULL},
    [CAD_NO_WORKSPACE] = {ERR_OBJTFULL, ERR_OBJTFULL},
    [CAD_IN_USE] = {ERR_SEGINUSE, ERR_BUFINUSE},
    [CAD_UNSATISFIED] = {ERR_NOSEG, ERR_NOBUF},
    [CAD_TIMEOUT] = {ERR_TIMEOUT, ERR_TIMEOUT},
    [CAD_WRONG_STATE] = {ERR_IN_ISR, ERR_IN_ISR},
    [CAD_BAD_UNIT] = {ERR_UNITSIZE, ERR_BUFSIZE},
    [CAD_BAD_START] = {ERR_RNADDR, ERR_PTADDR},
    [CAD_BAD_LENGTH] = {ERR_TINYRN, ERR_TINYPT},
    [CAD_TOO_BIG] = {ERR_TOOBIG, ERR_TOOBIG},
    [CAD_OUTSIDE] = {ERR_NOTINRN, ERR_BUFADDR},
    [CAD_NOT_A_START] = {ERR_SEGADDR, ERR_BUFADDR},
    [CAD_ALREADY_FREE] = {ERR_SEGFREE, ERR_BUFFREE},
};

uint cad_to_region_error(cad_status status)
{
    return errors[status].region;
}

uint cad_to_partition_error(cad_status status)
{
    return errors[status].partition;
}
