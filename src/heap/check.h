#ifndef CAD_HEAP_CHECK_H
#define CAD_HEAP_CHECK_H

#include <cadastre/heap.h>

#include "heap/book.h"

/* As cadastre_heap_check(), for a book that belongs to no area. */
bool cad_book_check(cad_book book, cadastre_fault *fault);

#endif
