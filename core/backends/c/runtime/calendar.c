/* Dates and durations as Catala values: dates_calc computes, and its failures become errors here. */
#include <catala_runtime.h>

static void check_range(CATALA_POSITION position, int is_in_range)
{
  if (!is_in_range) catala_error(catala_date_error, position, 1, "a date or a duration is too large");
}

static long long_of(CATALA_POSITION position, CATALA_INT n)
{
  check_range(position, mpz_fits_slong_p(n));
  return mpz_get_si(n);
}

CATALA_DATE catala_new_date(long year, long month, long day)
{
  dc_date *date = catala_malloc(sizeof *date);
  if (dc_make_date(date, year, month, day) == dc_ok) return date;
  return catala_date_of_integers(NULL, catala_new_int(year), catala_new_int(month), catala_new_int(day));
}

CATALA_DATE catala_date_of_integers(CATALA_POSITION position, CATALA_INT year, CATALA_INT month, CATALA_INT day)
{
  dc_date *date = catala_malloc(sizeof *date);
  dc_status status = dc_invalid;
  if (mpz_fits_slong_p(month) && mpz_fits_slong_p(day))
    status = dc_make_date(date, long_of(position, year), mpz_get_si(month), mpz_get_si(day));
  if (status == dc_invalid)
    catala_error(catala_date_error, position, 1,
                 catala_format("|%04Zd-%02Zd-%02Zd| is not a valid date", year, month, day));
  check_range(position, status == dc_ok);
  return date;
}

CATALA_DURATION catala_new_duration(long years, long months, long days)
{
  dc_period *duration = catala_malloc(sizeof *duration);
  duration->years = years;
  duration->months = months;
  duration->days = days;
  return duration;
}

CATALA_DURATION catala_duration_of_integers(CATALA_INT years, CATALA_INT months, CATALA_INT days)
{
  return catala_new_duration(long_of(NULL, years), long_of(NULL, months), long_of(NULL, days));
}

CATALA_DATE o_add_dat_dur(dc_date_rounding rounding, CATALA_POSITION position, CATALA_DATE a, CATALA_DURATION b)
{
  dc_date *result = catala_malloc(sizeof *result);
  dc_status status = dc_add_dates(result, rounding, a, b);
  if (status == dc_ambiguous)
    catala_error(catala_date_error, position, 1, "ambiguous date computation with no rounding mode specified");
  check_range(position, status == dc_ok);
  return result;
}

CATALA_DATE o_sub_dat_dur(dc_date_rounding rounding, CATALA_POSITION position, CATALA_DATE a, CATALA_DURATION b)
{
  return o_add_dat_dur(rounding, position, a, o_minus_dur(b));
}

CATALA_DURATION o_sub_dat_dat(CATALA_DATE a, CATALA_DATE b)
{
  dc_period *result = catala_malloc(sizeof *result);
  dc_sub_dates(result, a, b);
  return result;
}

CATALA_DURATION o_add_dur_dur(CATALA_DURATION a, CATALA_DURATION b)
{
  dc_period *result = catala_malloc(sizeof *result);
  check_range(NULL, dc_add_periods(result, a, b) == dc_ok);
  return result;
}

CATALA_DURATION o_sub_dur_dur(CATALA_DURATION a, CATALA_DURATION b)
{
  return o_add_dur_dur(a, o_minus_dur(b));
}

CATALA_DURATION o_minus_dur(CATALA_DURATION a)
{
  dc_period *result = catala_malloc(sizeof *result);
  check_range(NULL, dc_mul_period(result, a, -1) == dc_ok);
  return result;
}

CATALA_DURATION o_mult_dur_int(CATALA_DURATION a, CATALA_INT b)
{
  return catala_duration_of_integers(o_mult_int_int(catala_new_int(a->years), b),
                                     o_mult_int_int(catala_new_int(a->months), b),
                                     o_mult_int_int(catala_new_int(a->days), b));
}

CATALA_DEC o_div_dur_dur(CATALA_POSITION position, CATALA_DURATION a, CATALA_DURATION b)
{
  if (a->years != 0 || a->months != 0 || b->years != 0 || b->months != 0)
    catala_error(catala_date_error, position, 1, "dividing durations that are not in days");
  return o_div_int_int(position, catala_new_int(a->days), catala_new_int(b->days));
}

int catala_compare_durations(CATALA_POSITION position, CATALA_DURATION a, CATALA_DURATION b)
{
  int order = 0;
  dc_status status = dc_compare_periods(&order, a, b);
  if (status == dc_ambiguous)
    catala_error(catala_date_error, position, 1,
                 "ambiguous comparison between durations in different units (e.g. months vs. days)");
  check_range(position, status == dc_ok);
  return order;
}
