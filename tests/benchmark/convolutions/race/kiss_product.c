#include "kiss_product.h"

#include <stdlib.h>
#include <string.h>

#include "kiss_fftr.h"

static struct {
  int size;
  int transform;
  kiss_fftr_cfg forward;
  kiss_fftr_cfg inverse;
  double* real;
  kiss_fft_cpx* spectra;
} plan;

void kiss_prepare(int size) {
  kiss_fftr_free(plan.forward);
  kiss_fftr_free(plan.inverse);
  free(plan.real);
  free(plan.spectra);
  plan.size = size;
  plan.transform = kiss_fftr_next_fast_size_real(2 * size - 1);
  plan.forward = kiss_fftr_alloc(plan.transform, 0, NULL, NULL);
  plan.inverse = kiss_fftr_alloc(plan.transform, 1, NULL, NULL);
  plan.real = malloc(plan.transform * sizeof(double));
  plan.spectra = malloc((plan.transform + 2) * sizeof(kiss_fft_cpx));
}

static void transform(const uint64_t* bits, kiss_fft_cpx* spectrum) {
  for (int x = 0; x < plan.size; ++x) plan.real[x] = (int)(bits[x / 64] >> (x % 64) & 1);
  memset(plan.real + plan.size, 0, (plan.transform - plan.size) * sizeof(double));
  kiss_fftr(plan.forward, plan.real, spectrum);
}

void kiss_product(const uint64_t* a, const uint64_t* b, uint32_t* coefficients) {
  const int bins = plan.transform / 2 + 1;
  kiss_fft_cpx* x = plan.spectra;
  kiss_fft_cpx* y = plan.spectra + bins;
  transform(a, x);
  transform(b, y);
  for (int k = 0; k < bins; ++k) {
    x[k] = (kiss_fft_cpx){x[k].r * y[k].r - x[k].i * y[k].i, x[k].r * y[k].i + x[k].i * y[k].r};
  }
  kiss_fftri(plan.inverse, x, plan.real);
  const double scale = 1.0 / plan.transform;
  for (int k = 0; k < 2 * plan.size - 1; ++k) {
    coefficients[k] = (uint32_t)(plan.real[k] * scale + 0.5);
  }
}
