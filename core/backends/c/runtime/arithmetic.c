/* Exact arithmetic on integers, decimals and money. Money is a whole number of cents, rounded after each operation. */
#include <catala_runtime.h>

static mpz_srcptr on_integers(void (*operation)(mpz_ptr, mpz_srcptr, mpz_srcptr), mpz_srcptr a, mpz_srcptr b)
{
  mpz_ptr result = catala_new_mpz();
  operation(result, a, b);
  return result;
}

static mpq_srcptr on_decimals(void (*operation)(mpq_ptr, mpq_srcptr, mpq_srcptr), mpq_srcptr a, mpq_srcptr b)
{
  mpq_ptr result = catala_new_mpq();
  operation(result, a, b);
  return result;
}

static void check_divisor(CATALA_POSITION position, mpz_srcptr divisor)
{
  if (mpz_sgn(divisor) == 0) catala_error(catala_division_by_zero, position, 1, NULL);
}

/* The integer nearest to a / b, halves going away from zero. */
static mpz_srcptr divide_rounding(mpz_srcptr a, mpz_srcptr b)
{
  mpz_ptr quotient = catala_new_mpz(), rest = catala_new_mpz();
  mpz_tdiv_qr(quotient, rest, a, b);
  mpz_mul_2exp(rest, rest, 1);
  if (mpz_cmpabs(rest, b) < 0) return quotient;
  if (mpz_sgn(a) == mpz_sgn(b)) mpz_add_ui(quotient, quotient, 1);
  else mpz_sub_ui(quotient, quotient, 1);
  return quotient;
}

CATALA_INT o_add_int_int(CATALA_INT a, CATALA_INT b) { return on_integers(mpz_add, a, b); }
CATALA_INT o_sub_int_int(CATALA_INT a, CATALA_INT b) { return on_integers(mpz_sub, a, b); }
CATALA_INT o_mult_int_int(CATALA_INT a, CATALA_INT b) { return on_integers(mpz_mul, a, b); }

CATALA_DEC o_div_int_int(CATALA_POSITION position, CATALA_INT a, CATALA_INT b)
{
  mpq_ptr result = catala_new_mpq();
  check_divisor(position, b);
  mpq_set_num(result, a);
  mpq_set_den(result, b);
  mpq_canonicalize(result);
  return result;
}

CATALA_INT o_minus_int(CATALA_INT a)
{
  mpz_ptr result = catala_new_mpz();
  mpz_neg(result, a);
  return result;
}

CATALA_DEC o_add_rat_rat(CATALA_DEC a, CATALA_DEC b) { return on_decimals(mpq_add, a, b); }
CATALA_DEC o_sub_rat_rat(CATALA_DEC a, CATALA_DEC b) { return on_decimals(mpq_sub, a, b); }
CATALA_DEC o_mult_rat_rat(CATALA_DEC a, CATALA_DEC b) { return on_decimals(mpq_mul, a, b); }

CATALA_DEC o_div_rat_rat(CATALA_POSITION position, CATALA_DEC a, CATALA_DEC b)
{
  check_divisor(position, mpq_numref(b));
  return on_decimals(mpq_div, a, b);
}

CATALA_DEC o_minus_rat(CATALA_DEC a)
{
  mpq_ptr result = catala_new_mpq();
  mpq_neg(result, a);
  return result;
}

CATALA_DEC o_round_rat(CATALA_DEC a)
{
  return o_torat_int(divide_rounding(mpq_numref(a), mpq_denref(a)));
}

/* GMP aborts on a number too large for it. */
#define MOST_PLACES 100000000L

static CATALA_DEC power_of_ten(unsigned long exponent)
{
  mpq_ptr power = catala_new_mpq();
  mpz_ui_pow_ui(mpq_numref(power), 10, exponent);
  return power;
}

/* A number of n bits has fewer than n digits, and its inverse ends within n places if it ends at all. */
CATALA_DEC catala_round_to_places(CATALA_DEC a, CATALA_INT places)
{
  unsigned long fraction_bits = (unsigned long)mpz_sizeinbase(mpq_denref(a), 2);
  CATALA_DEC scale;
  if (mpz_cmp_si(places, -(long)mpz_sizeinbase(mpq_numref(a), 2)) < 0) return catala_new_mpq();
  if (mpz_cmp_ui(places, fraction_bits) >= 0 && mpz_divisible_p(mpq_numref(power_of_ten(fraction_bits)), mpq_denref(a)))
    return a;
  if (mpz_cmpabs_ui(places, MOST_PLACES) > 0) catala_error(catala_malloc_error, NULL, 0, NULL);
  scale = power_of_ten(mpz_get_ui(places));
  if (mpz_sgn(places) < 0) return o_mult_rat_rat(o_round_rat(o_div_rat_rat(NULL, a, scale)), scale);
  return o_div_rat_rat(NULL, o_round_rat(o_mult_rat_rat(a, scale)), scale);
}

CATALA_MONEY o_add_mon_mon(CATALA_MONEY a, CATALA_MONEY b) { return o_add_int_int(a, b); }
CATALA_MONEY o_sub_mon_mon(CATALA_MONEY a, CATALA_MONEY b) { return o_sub_int_int(a, b); }
CATALA_MONEY o_mult_mon_int(CATALA_MONEY a, CATALA_INT b) { return o_mult_int_int(a, b); }
CATALA_MONEY o_minus_mon(CATALA_MONEY a) { return o_minus_int(a); }
CATALA_MONEY o_round_mon(CATALA_MONEY a) { return o_tomoney_int(o_toint_mon(a)); }

CATALA_MONEY o_mult_mon_rat(CATALA_MONEY a, CATALA_DEC b)
{
  return divide_rounding(o_mult_int_int(a, mpq_numref(b)), mpq_denref(b));
}

CATALA_MONEY o_div_mon_int(CATALA_POSITION position, CATALA_MONEY a, CATALA_INT b)
{
  check_divisor(position, b);
  return divide_rounding(a, b);
}

CATALA_MONEY o_div_mon_rat(CATALA_POSITION position, CATALA_MONEY a, CATALA_DEC b)
{
  return o_div_mon_int(position, o_mult_int_int(a, mpq_denref(b)), mpq_numref(b));
}

CATALA_DEC o_div_mon_mon(CATALA_POSITION position, CATALA_MONEY a, CATALA_MONEY b)
{
  return o_div_int_int(position, a, b);
}

CATALA_INT o_toint_rat(CATALA_DEC a) { return on_integers(mpz_tdiv_q, mpq_numref(a), mpq_denref(a)); }
CATALA_INT o_toint_mon(CATALA_MONEY a) { return divide_rounding(a, catala_new_int(100)); }
CATALA_DEC o_torat_mon(CATALA_MONEY a) { return o_div_int_int(NULL, a, catala_new_int(100)); }
CATALA_MONEY o_tomoney_int(CATALA_INT a) { return o_mult_int_int(a, catala_new_int(100)); }
CATALA_MONEY o_tomoney_rat(CATALA_DEC a) { return o_mult_mon_rat(catala_new_money(100), a); }

CATALA_DEC o_torat_int(CATALA_INT a)
{
  mpq_ptr result = catala_new_mpq();
  mpq_set_z(result, a);
  return result;
}
