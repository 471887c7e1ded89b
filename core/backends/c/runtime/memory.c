/* The arena: each thread carves its values out of a few growing blocks, and releases them all at once. */
#include <stdlib.h>
#include <string.h>

#include <catala_runtime.h>

/* AddressSanitizer sees only whole blocks unless it is told where each value ends. */
#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/asan_interface.h>
#define GUARD_SIZE 16
#else
#define ASAN_POISON_MEMORY_REGION(start, size)
#define ASAN_UNPOISON_MEMORY_REGION(start, size)
#define GUARD_SIZE 0
#endif

#define ALIGNMENT 16
#define FIRST_BLOCK_SIZE ((size_t)1 << 16)
#define LARGEST_BLOCK_SIZE ((size_t)1 << 26)

struct block {
  struct block *previous;
  char *start;
  size_t size;
  size_t used;
};

static __thread struct block *newest_block;
/* Counts the releases. It starts above 0, which is the generation of a cache never filled. */
static __thread unsigned long generation = 1;
static __thread int is_lent_to_gmp;

static void add_block(size_t needed)
{
  size_t size = newest_block ? 2 * newest_block->size : FIRST_BLOCK_SIZE;
  struct block *block = malloc(sizeof *block);
  if (size > LARGEST_BLOCK_SIZE) size = LARGEST_BLOCK_SIZE;
  if (size < needed) size = needed;
  if (block == NULL || (block->start = malloc(size)) == NULL) {
    free(block);
    catala_error(catala_malloc_error, NULL, 0, NULL);
  }
  ASAN_POISON_MEMORY_REGION(block->start, size);
  block->previous = newest_block;
  block->size = size;
  block->used = 0;
  newest_block = block;
}

void *catala_malloc(size_t size)
{
  size_t needed = (size + GUARD_SIZE + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
  void *start;
  if (size > (size_t)-1 / 4) catala_error(catala_malloc_error, NULL, 0, NULL);
  if (newest_block == NULL || newest_block->size - newest_block->used < needed) add_block(needed);
  start = newest_block->start + newest_block->used;
  newest_block->used += needed;
  ASAN_UNPOISON_MEMORY_REGION(start, size);
  return start;
}

void catala_free_all(void)
{
  while (newest_block != NULL) {
    struct block *block = newest_block;
    newest_block = block->previous;
    free(block->start);
    free(block);
  }
  generation++;
}

int catala_is_cached(const catala_cache *cache)
{
  return cache->generation == generation;
}

const void *catala_keep(catala_cache *cache, const void *value)
{
  cache->generation = generation;
  return cache->value = value;
}

/* GMP has one allocator for the whole process. Ours hands over to the former one whatever is not Catala's, so the
 * calling program can go on using GMP for itself. */

static void *(*former_allocate)(size_t);
static void *(*former_reallocate)(void *, size_t, size_t);
static void (*former_release)(void *, size_t);

static int is_in_arena(const void *pointer)
{
  const struct block *block;
  for (block = newest_block; block != NULL; block = block->previous)
    if ((size_t)pointer - (size_t)block->start < block->size) return 1;
  return 0;
}

static void *allocate_for_gmp(size_t size)
{
  return is_lent_to_gmp ? catala_malloc(size) : former_allocate(size);
}

static void *reallocate_for_gmp(void *pointer, size_t old_size, size_t new_size)
{
  if (!is_in_arena(pointer)) return former_reallocate(pointer, old_size, new_size);
  return new_size <= old_size ? pointer : memcpy(catala_malloc(new_size), pointer, old_size);
}

static void release_for_gmp(void *pointer, size_t size)
{
  if (!is_in_arena(pointer)) former_release(pointer, size);
}

int catala_lend_arena_to_gmp(int on)
{
  int was_on = is_lent_to_gmp;
  void *(*allocate)(size_t);
  void *(*reallocate)(void *, size_t, size_t);
  void (*release)(void *, size_t);
  mp_get_memory_functions(&allocate, &reallocate, &release);
  /* Each is tested apart, as another thread may be half-way through the same change. */
  if (allocate != allocate_for_gmp) former_allocate = allocate;
  if (reallocate != reallocate_for_gmp) former_reallocate = reallocate;
  if (release != release_for_gmp) {
    former_release = release;
    mp_set_memory_functions(allocate_for_gmp, reallocate_for_gmp, release_for_gmp);
  }
  is_lent_to_gmp = on;
  return was_on;
}
