/* The innermost loop of the multiply and of the triangular solve. */
#ifndef STRIDED_LINALG_TILE_H
#define STRIDED_LINALG_TILE_H

#include "strided/shared/access.h"

#define KERNELS "strided/linalg/multiply/kernels/tile.h"
#include "strided/shared/each-isa.h"

/* A multiple of every tile's height and width. */
#define TILE_GRAIN (24 * PER_DOUBLE)

#endif
