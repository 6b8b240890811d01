/* The multiprocessing options: their defaults and checks. Part of <rtems/confdefs.h>. */
#ifndef CADASTRE_RTEMS_CONFDEFS_NODES_H
#define CADASTRE_RTEMS_CONFDEFS_NODES_H

/* The flags of a node's build define NODE_NUMBER and CADASTRE_NODES. */
#ifndef CONFIGURE_MP_NODE_NUMBER
#ifndef NODE_NUMBER
#error "CONFIGURE_MP_APPLICATION needs an image for each node: use ./waf run --nodes=N"
#endif
#define CONFIGURE_MP_NODE_NUMBER NODE_NUMBER
#endif

#ifndef CONFIGURE_MP_MAXIMUM_NODES
#ifdef CADASTRE_NODES
#define CONFIGURE_MP_MAXIMUM_NODES CADASTRE_NODES
#else
#define CONFIGURE_MP_MAXIMUM_NODES 2U
#endif
#endif

#ifndef CONFIGURE_MP_MAXIMUM_GLOBAL_OBJECTS
#define CONFIGURE_MP_MAXIMUM_GLOBAL_OBJECTS 32U
#endif
/* An owner answers at once, and so needs no stand-in for a task that waits. */
#ifndef CONFIGURE_MP_MAXIMUM_PROXIES
#define CONFIGURE_MP_MAXIMUM_PROXIES 32U
#endif
#ifndef CONFIGURE_MP_TIMEOUT_MILLISECONDS
#define CONFIGURE_MP_TIMEOUT_MILLISECONDS 5000U
#endif
#ifndef CONFIGURE_MP_POLL_MICROSECONDS
#define CONFIGURE_MP_POLL_MICROSECONDS                                                             \
    (((CONFIGURE_MICROSECONDS_PER_TICK) < 200U) ? (CONFIGURE_MICROSECONDS_PER_TICK) : 200U)
#endif

#ifdef CONFIGURE_MP_MPCI_TABLE_POINTER
#error "CONFIGURE_MP_MPCI_TABLE_POINTER is not supported: nodes talk through shared memory"
#endif

CADASTRE_REQUIRE(CADASTRE_WITHIN(CONFIGURE_MP_MAXIMUM_NODES, 1, CADASTRE_MOST_NODES),
                 "CONFIGURE_MP_MAXIMUM_NODES must be 1 to 16");
#ifdef CADASTRE_NODES
CADASTRE_REQUIRE(CADASTRE_WITHIN(CONFIGURE_MP_MAXIMUM_NODES, CADASTRE_NODES, CADASTRE_NODES),
                 "CONFIGURE_MP_MAXIMUM_NODES must equal the number in --nodes");
#endif
CADASTRE_REQUIRE(CADASTRE_WITHIN(CONFIGURE_MP_NODE_NUMBER, 1, CONFIGURE_MP_MAXIMUM_NODES),
                 "CONFIGURE_MP_NODE_NUMBER must be 1 to CONFIGURE_MP_MAXIMUM_NODES");
CADASTRE_REQUIRE(CADASTRE_WITHIN(CONFIGURE_MP_MAXIMUM_GLOBAL_OBJECTS, 0, CADASTRE_MOST_OBJECTS),
                 "CONFIGURE_MP_MAXIMUM_GLOBAL_OBJECTS must be 0 to 65535");
CADASTRE_REQUIRE(CADASTRE_WITHIN(CONFIGURE_MP_MAXIMUM_PROXIES, 0, CADASTRE_MOST_OBJECTS),
                 "CONFIGURE_MP_MAXIMUM_PROXIES must be 0 to 65535");
CADASTRE_REQUIRE(CADASTRE_WITHIN(CONFIGURE_MP_POLL_MICROSECONDS, 50,
                                 CONFIGURE_MICROSECONDS_PER_TICK),
                 "CONFIGURE_MP_POLL_MICROSECONDS must be 50 to CONFIGURE_MICROSECONDS_PER_TICK");
/* cppcheck-suppress misra-c2012-10.8 */
CADASTRE_REQUIRE(CADASTRE_WITHIN(CONFIGURE_MP_TIMEOUT_MILLISECONDS,
                                 ((CONFIGURE_MP_POLL_MICROSECONDS) + 249U) / 250U, 3600000),
                 "CONFIGURE_MP_TIMEOUT_MILLISECONDS must be four polls to one hour");

/* In a section of its own, where cadastre-run reads it. */
static const cadastre_node_configuration cadastre_node_config
    __attribute__((__section__(".cadastre_node"), __used__)) = {
        .node = CONFIGURE_MP_NODE_NUMBER,
        .maximum_nodes = CONFIGURE_MP_MAXIMUM_NODES,
        .maximum_global_objects = CONFIGURE_MP_MAXIMUM_GLOBAL_OBJECTS,
        .timeout_milliseconds = CONFIGURE_MP_TIMEOUT_MILLISECONDS,
        .poll_microseconds = CONFIGURE_MP_POLL_MICROSECONDS,
};

#endif
