/* The standard library's primitives on lists. Ranks count from 1. */
#include "List_internal.h"

static int has_rank(const catala_array *list, CATALA_INT rank)
{
  return mpz_sgn(rank) > 0 && mpz_cmp(rank, o_length(list)) <= 0;
}

const CATALA_ARRAY(CATALA_INT) ListInternal__sequence(CATALA_INT begin, CATALA_INT end)
{
  CATALA_INT length = o_sub_int_int(end, begin), one = catala_new_int(1);
  catala_array *result;
  if (mpz_sgn(length) <= 0) return catala_new_array(0);
  if (!mpz_fits_ulong_p(length)) catala_error(catala_malloc_error, NULL, 0, NULL);
  result = catala_reserve_array(mpz_get_ui(length));
  for (; mpz_cmp(begin, end) < 0; begin = o_add_int_int(begin, one)) catala_push(result, begin);
  return result;
}

const catala_option *ListInternal__nth_element(const catala_array *list, CATALA_INT rank)
{
  return has_rank(list, rank) ? catala_some(list->elements[mpz_get_ui(rank) - 1]) : CATALA_NONE;
}

const catala_array *ListInternal__remove_nth_element(const catala_array *list, CATALA_INT rank)
{
  catala_array *result;
  size_t i;
  if (!has_rank(list, rank)) return list;
  result = catala_reserve_array(list->size - 1);
  for (i = 0; i < list->size; i++)
    if (i + 1 != mpz_get_ui(rank)) catala_push(result, list->elements[i]);
  return result;
}

const catala_array *ListInternal__reverse(const catala_array *list)
{
  catala_array *result = catala_reserve_array(list->size);
  while (result->size < list->size) catala_push(result, list->elements[list->size - 1 - result->size]);
  return result;
}
