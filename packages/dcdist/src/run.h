#include "strided/linalg/basics/copy.h"
#include "strided/linalg/norms/distance.h"

/* Coordinates of X that are packed at a time, to stay in the second-level cache, and of Y that go past them. */
#define PACKED_COORDINATES 49152
#define PASSING_COORDINATES 24576

/* Rows whose sums stay in the second-level cache, and the coordinates that are added to them at once. */
#define SUMMED_ROWS 32768
#define FUSED_COORDINATES 8

/* The largest tile of any instruction set. */
#define MOST_TILE_ROWS 16
#define MOST_TILE_COLUMNS 8

/* A longer row would not fit a panel, and must be summed in blocks. */
#define LONGEST_ROW (PACKED_COORDINATES / MOST_TILE_ROWS)

#define KERNELS "strided/kernels/dcdist.h"
#include "strided/shared/each-isa.h"

typedef struct {
  points X, Y;
  view D;
} table;

static inline table table_block(const table *t, int64_t i, int64_t j, int64_t rows, int64_t columns) {
  return (table){some_points(t->X, i, rows), some_points(t->Y, j, columns), block(t->D, i, j, rows, columns)};
}

static inline table table_transposed(table t) { return (table){t.Y, t.X, transposed(t.D)}; }

/* One pair at a time, as deuclidean does it: all of them, or those whose value in D cannot be trusted. */
SHARED void by_pairs(context c, const table *t, int all) {
  for (int64_t i = 0; i < t->D.rows; i++) {
    for (int64_t j = 0; j < t->D.columns; j++) {
      double *d = at(t->D, i, j);
      if (all || !is_trusted(*d * *d)) *d = distance(c, t->X.coordinates, point(t->X, i), point(t->Y, j));
    }
  }
}

/* A few rows of Y against a column-major X, a few coordinates at a time, with the sums of a block of X in scratch. */
static void by_coordinates(context c, const table *t) {
  double *sums = take(&c, SUMMED_ROWS);
  for (int64_t j = 0; j < t->D.columns; j++) {
    for (int64_t i = 0; i < t->D.rows; i += SUMMED_ROWS) {
      const table part = table_block(t, i, j, min64(t->D.rows - i, SUMMED_ROWS), 1);
      for (int64_t k = 0; k < round_up(part.D.rows, 8); k++) sums[k] = 0.0;
      for (int64_t k = 0; k < t->X.coordinates; k += FUSED_COORDINATES) {
        const line first = {skip(point(part.X, 0), k).data, 1, part.X.first.is_float};
        const points X = {first, part.X.count, min64(t->X.coordinates - k, FUSED_COORDINATES), part.X.across};
        double y[FUSED_COORDINATES];
        for (int64_t l = 0; l < X.coordinates; l++) y[l] = element(point(part.Y, 0), k + l);
        ON(c.isa, add_squares)(sums, &X, y);
      }
      for (int64_t k = 0; k < part.D.rows; k++) *at(part.D, k, 0) = square_root(sums[k]);
      by_pairs(c, &part, 0);
    }
  }
}

/* Floats are converted into `room`. */
static view as_doubles(int isa, points X, double *room) {
  if (!X.first.is_float) return (view){(double *)X.first.data, X.count, X.coordinates, X.first.step, X.across};
  ON(isa, widen)((const float *)X.first.data, X.first.step, X.across, X.count, X.coordinates, room);
  return transposed(dense(room, X.coordinates, X.count));
}

/* Takes the rows of X packed, and those of Y as doubles. */
static void by_packed_tiles(context c, const table *t, const double *packed, view Y) {
  const int64_t height = 2 * ON(c.isa, lanes);
  const int64_t width = ON(c.isa, tile_columns);
  for (int64_t j = 0; j < Y.rows; j += width) {
    const view rows = rows_of(Y, j, min64(Y.rows - j, width));
    for (int64_t i = 0; i < t->D.rows; i += height) {
      const view D = block(t->D, i, j, min64(t->D.rows - i, height), rows.rows);
      const int is_whole = D.rows == height && D.columns == width && D.down == 1;
      double edge[MOST_TILE_ROWS * MOST_TILE_COLUMNS];
      const int doubt = ON(c.isa, distance_tile)(packed + i * Y.columns, &rows, is_whole ? D.data : edge,
                                                 is_whole ? D.across : height);
      if (!is_whole) copy(c.isa, (view){edge, D.rows, D.columns, 1, height}, D);
      if (doubt) {
        const table tile = table_block(t, i, j, D.rows, D.columns);
        by_pairs(c, &tile, 0);
      }
    }
  }
}

static void by_tiles(context c, const table *t) {
  const int64_t K = t->X.coordinates;
  const int64_t height = 2 * ON(c.isa, lanes);
  const int64_t rows = min64(PACKED_COORDINATES / K, 1024) / MOST_TILE_ROWS * MOST_TILE_ROWS;
  const int64_t columns = PASSING_COORDINATES / K / MOST_TILE_COLUMNS * MOST_TILE_COLUMNS;
  double *packed = take(&c, PACKED_COORDINATES);
  double *widened = take(&c, PACKED_COORDINATES);
  for (int64_t i = 0; i < t->D.rows; i += rows) {
    const points X = some_points(t->X, i, min64(t->D.rows - i, rows));
    /* A tile reads both vectors of the last panel, and packing may fill only the first. */
    double *last = packed + (X.count - 1) / height * height * K;
    for (int64_t k = 0; X.count % height != 0 && k < height * K; k++) last[k] = 0.0;
    pack(c.isa, as_doubles(c.isa, X, widened), height, packed);
    for (int64_t j = 0; j < t->D.columns; j += columns) {
      const table part = table_block(t, i, j, X.count, min64(t->D.columns - j, columns));
      by_packed_tiles(c, &part, packed, as_doubles(c.isa, part.Y, widened));
    }
  }
}

typedef struct {
  table whole;
  int pairs;
  int64_t parts;
} table_job;

static void table_part(context c, void *job, int64_t k) {
  const table_job *all = (const table_job *)job;
  const view D = all->whole.D;
  const range cut = part_of(max64(D.rows, D.columns), all->parts, k, MOST_TILE_ROWS);
  if (cut.count == 0) return;
  const table part = D.rows >= D.columns ? table_block(&all->whole, cut.first, 0, cut.count, D.columns)
                                         : table_block(&all->whole, 0, cut.first, D.rows, cut.count);
  const int is_column_major = part.X.first.step == 1 && part.X.count >= 16 && part.X.coordinates <= LONGEST_ROW;
  if (!all->pairs) by_tiles(c, &part);
  else if (is_column_major) by_coordinates(c, &part);
  else by_pairs(c, &part, 1);
}

static void run_dcdist(context c, points X, points Y, view D) {
  if (is_empty(D)) return;
  const int64_t K = X.coordinates;
  const int64_t fewer = min64(D.rows, D.columns);
  if (K == 0) {
    for (int64_t k = 0; k < D.rows * D.columns; k++) *at(D, k % D.rows, k / D.rows) = from_bits(NAN_BITS);
    return;
  }
  /* With only a few queries, packing X would cost more than it saves. */
  table_job job = {{X, Y, D}, (fewer < 4 && K >= 16) || K > LONGEST_ROW, 1};

  /*
   * Vectors run down D, and pairs take its rows in turn:
   * the way that it is stored, or its longer side if one is short.
   */
  if (job.pairs || fewer < 8 ? D.rows < D.columns : !runs_down(D)) job.whole = table_transposed(job.whole);

  /* A root costs as much as 16 coordinates, and reading a coordinate from memory as much as 8. */
  const double work = (double)(D.rows * D.columns) * (double)(K + 16) + 8.0 * (double)(D.rows + D.columns) * (double)K;
  if (!COMPACT && work >= THREADED_PRODUCTS) job.parts = PARTS;
  run_tasks(c, job.parts, table_part, &job);
}
