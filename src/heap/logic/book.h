/* The shape of a book, and where it lies in memory. */
#ifndef CAD_HEAP_LOGIC_BOOK_H
#define CAD_HEAP_LOGIC_BOOK_H

/*@
  predicate page_count(integer pages) = 0 < pages <= CAD_PAGES_MAX;

  predicate power_of_four(integer n) =
    n == 0x1 || n == 0x4 || n == 0x10 || n == 0x40 || n == 0x100 || n == 0x400 || n == 0x1000 ||
    n == 0x4000 || n == 0x10000 || n == 0x40000 || n == 0x100000 || n == 0x400000;

  logic integer first_leaf_for(integer pages) =
    \let leaves = pages / 32;
    leaves <= 0xC ? 0x4 : leaves <= 0x30 ? 0x10 : leaves <= 0xC0 ? 0x40 :
    leaves <= 0x300 ? 0x100 : leaves <= 0xC00 ? 0x400 : leaves <= 0x3000 ? 0x1000 :
    leaves <= 0xC000 ? 0x4000 : leaves <= 0x30000 ? 0x10000 : leaves <= 0xC0000 ? 0x40000 :
    leaves <= 0x300000 ? 0x100000 : 0x400000;

  logic integer nodes_for(integer pages, integer first_leaf) =
    4 * ((first_leaf + pages / 32 + 3) / 4);

  logic integer chunk_bytes_for(integer pages) = (pages / 32 + 1) * sizeof(cad_chunk);

  logic integer book_bytes_for(integer pages) =
    chunk_bytes_for(pages) + nodes_for(pages, first_leaf_for(pages)) * sizeof(int32_t);

  logic integer last_chunk(cad_book book) = book.pages / 32;

  logic integer nodes(cad_book book) = nodes_for(book.pages, book.first_leaf);

  predicate book_shaped(cad_book book) =
    page_count(book.pages) && power_of_four(book.first_leaf) &&
    4 <= book.first_leaf <= 0x400000 && last_chunk(book) <= 3 * book.first_leaf;

  predicate book_at(cad_book book, uintptr_t address, integer pages) =
    book_shaped(book) && book.pages == pages && book.first_leaf == first_leaf_for(pages) &&
    book.chunks == (cad_chunk *)address &&
    book.tree == (int32_t *)(uintptr_t)(address + chunk_bytes_for(pages));

  predicate book_valid(cad_book book) =
    book_shaped(book) &&
    \valid(book.chunks + (0 .. last_chunk(book))) && \valid(book.tree + (0 .. nodes(book) - 1)) &&
    \separated(book.chunks + (0 .. last_chunk(book)), book.tree + (0 .. nodes(book) - 1));
*/

#endif
