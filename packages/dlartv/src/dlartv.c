#include "strided/dlartv.h"

#include "run.h"
#include "strided/shared/interface.h"

void strided_dlartv_ndarray(int64_t N, double *X, int64_t strideX, int64_t offsetX, double *Y, int64_t strideY,
                            int64_t offsetY, const double *C, int64_t strideC, int64_t offsetC, const double *S,
                            int64_t strideS, int64_t offsetS) {
  run_dlartv(plain_context(), vector_at(X, N, strideX, offsetX), vector_at(Y, N, strideY, offsetY),
             vector_at(C, N, strideC, offsetC), vector_at(S, N, strideS, offsetS));
}

void strided_dlartv(int64_t N, double *X, int64_t strideX, double *Y, int64_t strideY, const double *C, const double *S,
                    int64_t strideCS) {
  const int64_t offsetCS = start_of(N, strideCS);
  strided_dlartv_ndarray(N, X, strideX, start_of(N, strideX), Y, strideY, start_of(N, strideY), C, strideCS, offsetCS,
                         S, strideCS, offsetCS);
}
