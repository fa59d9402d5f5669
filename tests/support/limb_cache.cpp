// Under ASan, most of the time would go on allocating GMP's small numbers, so their blocks are kept and used again.
// A kept block is poisoned: ASan still reports its use, a second release and a leak.
#include <gmp.h>
#include <sanitizer/asan_interface.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <cstring>
#include <utility>

namespace {

struct Shelf {
  std::array<void*, 256> blocks{};
  size_t count = 0;
};

Shelf* shelfFor(size_t bytes) {
  static std::array<Shelf, 64> shelves;
  const size_t limbs = bytes / sizeof(mp_limb_t);
  return bytes % sizeof(mp_limb_t) == 0 && limbs < shelves.size() ? &shelves[limbs] : nullptr;
}

void* allocate(size_t bytes) {
  Shelf* shelf = shelfFor(bytes);
  if (shelf == nullptr || shelf->count == 0) return std::malloc(bytes);
  void* block = std::exchange(shelf->blocks[--shelf->count], nullptr);
  ASAN_UNPOISON_MEMORY_REGION(block, bytes);
  return block;
}

void release(void* block, size_t bytes) {
  Shelf* shelf = shelfFor(bytes);
  if (shelf == nullptr || shelf->count == shelf->blocks.size()) return std::free(block);
  *static_cast<volatile char*>(block) = 0;
  ASAN_POISON_MEMORY_REGION(block, bytes);
  shelf->blocks[shelf->count++] = block;
}

void* reallocate(void* block, size_t oldBytes, size_t bytes) {
  void* moved = std::memcpy(allocate(bytes), block, std::min(oldBytes, bytes));
  release(block, oldBytes);
  return moved;
}

[[gnu::constructor]] void install() { mp_set_memory_functions(allocate, reallocate, release); }

}  // namespace
