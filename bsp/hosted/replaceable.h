/* An application may bring its own function of that name. The library then calls it too. */
#ifndef CAD_BSP_HOSTED_REPLACEABLE_H
#define CAD_BSP_HOSTED_REPLACEABLE_H

#define REPLACEABLE __attribute__((__weak__))

#endif
