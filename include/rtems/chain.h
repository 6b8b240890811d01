/* Applications put this node in a union to make a type large enough for a partition's buffer. */
#ifndef CADASTRE_RTEMS_CHAIN_H
#define CADASTRE_RTEMS_CHAIN_H

typedef struct rtems_chain_node {
    struct rtems_chain_node *next;
    struct rtems_chain_node *previous;
} rtems_chain_node;

#endif
