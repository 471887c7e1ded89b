/* The list operations that run no Catala code. The others are loops in the generated modules. */
#include <string.h>

#include <catala_runtime.h>

catala_array *catala_reserve_array(size_t capacity)
{
  catala_array *list = catala_malloc(sizeof *list);
  if (capacity > (size_t)-1 / sizeof *list->elements) catala_error(catala_malloc_error, NULL, 0, NULL);
  list->size = 0;
  list->elements = catala_malloc(capacity * sizeof *list->elements);
  return list;
}

void catala_push(catala_array *list, const void *element)
{
  list->elements[list->size++] = element;
}

CATALA_INT o_length(const catala_array *list)
{
  return catala_new_int((long)list->size);
}

const catala_array *o_concat(const catala_array *a, const catala_array *b)
{
  catala_array *result = catala_reserve_array(a->size + b->size);
  size_t i;
  for (i = 0; i < a->size; i++) catala_push(result, a->elements[i]);
  for (i = 0; i < b->size; i++) catala_push(result, b->elements[i]);
  return result;
}

const catala_array *catala_zip(CATALA_POSITION position, int count, ...)
{
  const catala_array **lists = catala_malloc((size_t)count * sizeof *lists);
  catala_array *result;
  va_list arguments;
  int i;
  va_start(arguments, count);
  for (i = 0; i < count; i++) lists[i] = va_arg(arguments, const catala_array *);
  va_end(arguments);
  for (i = 1; i < count; i++)
    if (lists[i]->size != lists[0]->size) catala_error(catala_not_same_length, position, 1, NULL);
  result = catala_reserve_array(lists[0]->size);
  while (result->size < lists[0]->size) {
    tuple_element *tuple = catala_malloc((size_t)count * sizeof *tuple);
    for (i = 0; i < count; i++) tuple[i].content = lists[i]->elements[result->size];
    catala_push(result, tuple);
  }
  return result;
}

/* An order on the indexes of a list. */
struct ranking {
  catala_type key;
  CATALA_POSITION position;
  const catala_array *keys;
  int is_decreasing;
};

static struct ranking rank(catala_type key, CATALA_POSITION position, const catala_array *keys, int is_decreasing)
{
  struct ranking ranking;
  ranking.key = key;
  ranking.position = position;
  ranking.keys = keys;
  ranking.is_decreasing = is_decreasing;
  return ranking;
}

static int ranks_after(const struct ranking *ranking, size_t a, size_t b)
{
  int order = catala_compare(ranking->key, ranking->position, ranking->keys->elements[a], ranking->keys->elements[b]);
  return ranking->is_decreasing ? order < 0 : order > 0;
}

static const void *last_in_rank(struct ranking ranking, const catala_array *list)
{
  size_t last = 0, i;
  if (list->size == 0) catala_error(catala_list_empty, ranking.position, 1, NULL);
  for (i = 1; i < list->size; i++)
    if (!ranks_after(&ranking, last, i)) last = i;
  return list->elements[last];
}

static void merge_sort(const struct ranking *ranking, size_t *indexes, size_t *spare, size_t count)
{
  size_t middle = count / 2, left = 0, right = middle, i;
  if (count < 2) return;
  merge_sort(ranking, indexes, spare, middle);
  merge_sort(ranking, indexes + middle, spare, count - middle);
  for (i = 0; i < count; i++) {
    int takes_right = left == middle || (right < count && ranks_after(ranking, indexes[left], indexes[right]));
    spare[i] = indexes[takes_right ? right++ : left++];
  }
  memcpy(indexes, spare, count * sizeof *indexes);
}

static const catala_array *sort_by_rank(struct ranking ranking, const catala_array *list)
{
  catala_array *result = catala_reserve_array(list->size);
  size_t *indexes = catala_malloc(2 * list->size * sizeof *indexes);
  size_t i;
  for (i = 0; i < list->size; i++) indexes[i] = i;
  merge_sort(&ranking, indexes, indexes + list->size, list->size);
  for (i = 0; i < list->size; i++) catala_push(result, list->elements[indexes[i]]);
  return result;
}

const void *catala_maximum(catala_type key, CATALA_POSITION position, const catala_array *list, const catala_array *keys)
{
  return last_in_rank(rank(key, position, keys, 0), list);
}

const void *catala_minimum(catala_type key, CATALA_POSITION position, const catala_array *list, const catala_array *keys)
{
  return last_in_rank(rank(key, position, keys, 1), list);
}

const catala_array *catala_sort_increasing(catala_type key, CATALA_POSITION position, const catala_array *list,
                                           const catala_array *keys)
{
  return sort_by_rank(rank(key, position, keys, 0), list);
}

const catala_array *catala_sort_decreasing(catala_type key, CATALA_POSITION position, const catala_array *list,
                                           const catala_array *keys)
{
  return sort_by_rank(rank(key, position, keys, 1), list);
}
