/// The product of two polynomials with coefficients 0 and 1, on KISS FFT's real transform.
#pragma once

#include <stdint.h>

/// Picks the transform's size and makes its tables and buffers, for operands of `size` bits each.
void kiss_prepare(int size);

/// Writes the `2 size - 1` coefficients.
void kiss_product(const uint64_t* a, const uint64_t* b, uint32_t* coefficients);
