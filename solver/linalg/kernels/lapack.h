#pragma once

// The LAPACK routines that are used, as OpenBLAS exports them. Each text argument has its length at
// the end.

#include <complex>
#include <cstddef>

// NOLINTBEGIN(readability-identifier-naming)
extern "C" {
void dsyevd_(const char* job, const char* half, const int* size, double* matrix, const int* stride,
             double* values, double* work, const int* workSize, int* indices,
             const int* indicesSize, int* status, std::size_t, std::size_t);
void zheevd_(const char* job, const char* half, const int* size, std::complex<double>* matrix,
             const int* stride, double* values, std::complex<double>* work, const int* workSize,
             double* realWork, const int* realWorkSize, int* indices, const int* indicesSize,
             int* status, std::size_t, std::size_t);
void dpotrf_(const char* half, const int* size, double* matrix, const int* stride, int* status,
             std::size_t);
void dpotrs_(const char* half, const int* size, const int* columns, const double* factor,
             const int* stride, double* sides, const int* sidesStride, int* status, std::size_t);
void dsytrf_(const char* half, const int* size, double* matrix, const int* stride, int* pivots,
             double* work, const int* workSize, int* status, std::size_t);
}
// NOLINTEND(readability-identifier-naming)
