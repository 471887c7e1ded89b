/* Days of the proleptic Gregorian calendar, and durations. No operation loops over days or months. */
#include <dates_calc.h>

/* The calendar repeats every 400 years. Within such a cycle years start in March, which puts the leap day last. */
#define DAYS_IN_CYCLE 146097L

/* Checked arithmetic: these return 0 if the result is beyond LONG_MAX, of either sign. */

static int add(long *result, long a, long b)
{
  if (b >= 0 ? a > LONG_MAX - b : a < -LONG_MAX - b) return 0;
  *result = a + b;
  return 1;
}

static unsigned long magnitude(long n)
{
  return n < 0 ? 0UL - (unsigned long)n : (unsigned long)n;
}

static int multiply(long *result, long a, long b)
{
  if (b != 0 && magnitude(a) > LONG_MAX / magnitude(b)) return 0;
  *result = a * b;
  return 1;
}

static int total_months(long *result, const dc_period *period)
{
  return multiply(result, period->years, 12) && add(result, *result, period->months);
}

/* C89 leaves the rounding of a negative quotient to the compiler. The divisor is positive. */
static long divide_flooring(long a, long b)
{
  return a >= 0 ? a / b : -1 - (-1 - a) / b;
}

static int order_of(long a, long b)
{
  return (a > b) - (a < b);
}

static long days_before_year(long year_of_cycle)
{
  return 365 * year_of_cycle + year_of_cycle / 4 - year_of_cycle / 100 + year_of_cycle / 400;
}

/* From March, the lengths of the months repeat every five months, or 153 days. */
static long days_before_month(long months_from_march)
{
  return (153 * months_from_march + 2) / 5;
}

/* Days since 0000-03-01. */
static long day_number(const dc_date *date)
{
  long year = date->month <= 2 ? date->year - 1 : date->year;
  long cycle = divide_flooring(year, 400);
  return cycle * DAYS_IN_CYCLE + days_before_year(year - cycle * 400) +
         days_before_month((long)(date->month + 9) % 12) + (long)date->day - 1;
}

static dc_status from_day_number(dc_date *result, long number)
{
  long cycle = divide_flooring(number, DAYS_IN_CYCLE);
  long day, year, from_march, month;
  if (magnitude(cycle) > DC_MAX_YEAR / 400 + 1) return dc_overflow;
  day = number - cycle * DAYS_IN_CYCLE;
  /* Leap days add up to less than a year, so the estimate is at most one too high. */
  year = day / 365;
  if (days_before_year(year) > day) year--;
  day -= days_before_year(year);
  from_march = (5 * day + 2) / 153;
  month = (from_march + 2) % 12 + 1;
  return dc_make_date(result, cycle * 400 + year + (month <= 2), month, day - days_before_month(from_march) + 1);
}

static dc_status add_months(dc_date *result, dc_date_rounding rounding, const dc_date *start, long months)
{
  long from_year_zero, year, month, last;
  if (!add(&from_year_zero, start->year * 12 + (long)start->month - 1, months)) return dc_overflow;
  year = divide_flooring(from_year_zero, 12);
  if (magnitude(year) > DC_MAX_YEAR) return dc_overflow;
  month = from_year_zero - year * 12 + 1;
  last = dc_days_in_month(year, month);
  if ((long)start->day <= last) return dc_make_date(result, year, month, (long)start->day);
  if (rounding == dc_date_round_down) return dc_make_date(result, year, month, last);
  /* December is never too short, so rounding up stays within the year. */
  if (rounding == dc_date_round_up) return dc_make_date(result, year, month + 1, 1);
  return dc_ambiguous;
}

long dc_date_year(const dc_date *date) { return date->year; }
unsigned long dc_date_month(const dc_date *date) { return date->month; }
unsigned long dc_date_day(const dc_date *date) { return date->day; }
long dc_period_years(const dc_period *period) { return period->years; }
long dc_period_months(const dc_period *period) { return period->months; }
long dc_period_days(const dc_period *period) { return period->days; }

long dc_days_in_month(long year, long month)
{
  if (month == 2) return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 29 : 28;
  return month == 4 || month == 6 || month == 9 || month == 11 ? 30 : 31;
}

dc_status dc_make_date(dc_date *result, long year, long month, long day)
{
  if (month < 1 || month > 12 || day < 1 || day > dc_days_in_month(year, month)) return dc_invalid;
  if (magnitude(year) > DC_MAX_YEAR) return dc_overflow;
  result->year = year;
  result->month = (unsigned long)month;
  result->day = (unsigned long)day;
  return dc_ok;
}

/* Years and months move together, then the day is rounded if it does not exist, and only then do the days move. */
dc_status dc_add_dates(dc_date *result, dc_date_rounding rounding, const dc_date *start, const dc_period *period)
{
  long months, number;
  dc_date moved;
  dc_status status;
  if (!total_months(&months, period)) return dc_overflow;
  status = add_months(&moved, rounding, start, months);
  if (status != dc_ok) return status;
  if (!add(&number, day_number(&moved), period->days)) return dc_overflow;
  return from_day_number(result, number);
}

void dc_sub_dates(dc_period *result, const dc_date *a, const dc_date *b)
{
  result->years = 0;
  result->months = 0;
  result->days = day_number(a) - day_number(b);
}

int dc_compare_dates(const dc_date *a, const dc_date *b)
{
  if (a->year != b->year) return order_of(a->year, b->year);
  return order_of((long)(a->month * 32 + a->day), (long)(b->month * 32 + b->day));
}

dc_status dc_add_periods(dc_period *result, const dc_period *a, const dc_period *b)
{
  int fits = add(&result->years, a->years, b->years) && add(&result->months, a->months, b->months) &&
             add(&result->days, a->days, b->days);
  return fits ? dc_ok : dc_overflow;
}

dc_status dc_mul_period(dc_period *result, const dc_period *period, long factor)
{
  int fits = multiply(&result->years, period->years, factor) && multiply(&result->months, period->months, factor) &&
             multiply(&result->days, period->days, factor);
  return fits ? dc_ok : dc_overflow;
}

dc_status dc_compare_periods(int *order, const dc_period *a, const dc_period *b)
{
  long months_a, months_b;
  if (a->days == 0 && b->days == 0) {
    if (!total_months(&months_a, a) || !total_months(&months_b, b)) return dc_overflow;
    *order = order_of(months_a, months_b);
    return dc_ok;
  }
  if (a->years != 0 || a->months != 0 || b->years != 0 || b->months != 0) return dc_ambiguous;
  *order = order_of(a->days, b->days);
  return dc_ok;
}
