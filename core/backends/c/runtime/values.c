/* Building booleans, numbers and containers. */
#include <string.h>

#include <catala_runtime.h>

const int catala_true = 1, catala_false = 0;
catala_option catala_none = {catala_option_none, NULL};

CATALA_BOOL catala_new_bool(int truth)
{
  return truth ? CATALA_TRUE : CATALA_FALSE;
}

mpz_ptr catala_new_mpz(void)
{
  mpz_ptr n = catala_malloc(sizeof(mpz_t));
  mpz_init(n);
  return n;
}

mpq_ptr catala_new_mpq(void)
{
  mpq_ptr q = catala_malloc(sizeof(mpq_t));
  mpq_init(q);
  return q;
}

static void reject_number(const char *text)
{
  catala_error(catala_impossible, NULL, 0, catala_format("\"%s\" is not a number", text));
}

CATALA_INT catala_new_int(long n)
{
  mpz_ptr result = catala_new_mpz();
  mpz_set_si(result, n);
  return result;
}

CATALA_INT catala_new_int_str(const char *digits)
{
  mpz_ptr result = catala_new_mpz();
  if (mpz_set_str(result, digits, 10) != 0) reject_number(digits);
  return result;
}

CATALA_DEC catala_new_frac(long numerator, unsigned long denominator)
{
  mpq_ptr result = catala_new_mpq();
  if (denominator == 0) catala_error(catala_division_by_zero, NULL, 0, NULL);
  mpq_set_si(result, numerator, denominator);
  mpq_canonicalize(result);
  return result;
}

CATALA_DEC catala_new_dec(long units, unsigned long decimals)
{
  return catala_new_dec_str(catala_format("%ld.%lu", units, decimals));
}

CATALA_DEC catala_new_dec_str(const char *text)
{
  mpq_ptr result = catala_new_mpq();
  const char *point = strchr(text, '.');
  if (point == NULL) {
    if (mpq_set_str(result, text, 10) != 0) reject_number(text);
    if (mpz_sgn(mpq_denref(result)) == 0) catala_error(catala_division_by_zero, NULL, 0, NULL);
  } else {
    const char *digits = catala_format("%.*s%s", (int)(point - text), text, point + 1);
    if (strspn(point + 1, "0123456789") != strlen(point + 1)) reject_number(text);
    if (mpz_set_str(mpq_numref(result), digits, 10) != 0) reject_number(text);
    mpz_ui_pow_ui(mpq_denref(result), 10, (unsigned long)strlen(point + 1));
  }
  mpq_canonicalize(result);
  return result;
}

CATALA_MONEY catala_new_money(long cents)
{
  return catala_new_int(cents);
}

CATALA_MONEY catala_new_money_str(const char *cents)
{
  return catala_new_int_str(cents);
}

catala_array *catala_new_array(int size, ...)
{
  catala_array *list = catala_reserve_array((size_t)size);
  va_list elements;
  va_start(elements, size);
  while (size-- > 0) catala_push(list, va_arg(elements, const void *));
  va_end(elements);
  return list;
}

tuple_element *catala_new_tuple(int size, ...)
{
  tuple_element *tuple = catala_malloc((size_t)size * sizeof *tuple);
  va_list members;
  int i;
  va_start(members, size);
  for (i = 0; i < size; i++) tuple[i].content = va_arg(members, const void *);
  va_end(members);
  return tuple;
}

catala_option *catala_some(const void *content)
{
  catala_option *option = catala_malloc(sizeof *option);
  option->code = catala_option_some;
  option->payload = content;
  return option;
}

const catala_closure *catala_new_closure(void (*funcp)(void), const CLOSURE_ENV env)
{
  catala_closure *closure = catala_malloc(sizeof *closure);
  closure->funcp = funcp;
  closure->env = env;
  return closure;
}
