/* Days of the proleptic Gregorian calendar, and durations. Nothing here allocates, and no sum wraps around. */
#ifndef DATES_CALC_H
#define DATES_CALC_H

#include <limits.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Years stay within this bound, of either sign, so that the days between any two dates fit in a long. */
#define DC_MAX_YEAR (LONG_MAX / 1000)

typedef struct dc_date {
  long year;
  unsigned long month;
  unsigned long day;
} dc_date;

/* Three independent counts: months never become days, since a month has no fixed length. */
typedef struct dc_period {
  long years;
  long months;
  long days;
} dc_period;

/* What to do on reaching a day that does not exist, such as 31 February. */
typedef enum dc_date_rounding { dc_date_round_up, dc_date_round_down, dc_date_round_abort } dc_date_rounding;

typedef enum dc_status { dc_ok, dc_invalid, dc_ambiguous, dc_overflow } dc_status;

long dc_date_year(const dc_date *date);
unsigned long dc_date_month(const dc_date *date);
unsigned long dc_date_day(const dc_date *date);
long dc_period_years(const dc_period *period);
long dc_period_months(const dc_period *period);
long dc_period_days(const dc_period *period);

long dc_days_in_month(long year, long month);
void dc_sub_dates(dc_period *result, const dc_date *a, const dc_date *b);
/* Negative if a comes first, positive if b does, else zero. */
int dc_compare_dates(const dc_date *a, const dc_date *b);

/* These fill their first argument if they return dc_ok. */
dc_status dc_make_date(dc_date *result, long year, long month, long day);
dc_status dc_add_dates(dc_date *result, dc_date_rounding rounding, const dc_date *start, const dc_period *period);
dc_status dc_add_periods(dc_period *result, const dc_period *a, const dc_period *b);
dc_status dc_mul_period(dc_period *result, const dc_period *period, long factor);
dc_status dc_compare_periods(int *order, const dc_period *a, const dc_period *b);

#ifdef __cplusplus
}
#endif

#endif
