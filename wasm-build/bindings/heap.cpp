#include <emscripten/bind.h>
#include <malloc.h>

namespace tardy::bindings {
namespace {

/// The bytes allocated and not yet freed, by which tests look for leaks.
double heap_in_use() { return mallinfo().uordblks; }

}  // namespace

EMSCRIPTEN_BINDINGS(heap) { emscripten::function("heapInUse", &heap_in_use); }

}  // namespace tardy::bindings
