/* The standard library's primitives on dates. */
#include "Date_internal.h"

CATALA_DATE DateInternal__of_year_month_day(CATALA_POSITION position, CATALA_INT year, CATALA_INT month, CATALA_INT day)
{
  return catala_date_of_integers(position, year, month, day);
}

const CATALA_TUPLE(CATALA_INT; CATALA_INT; CATALA_INT) DateInternal__to_year_month_day(CATALA_DATE date)
{
  return catala_new_tuple(3, catala_new_int(date->year), catala_new_int((long)date->month),
                          catala_new_int((long)date->day));
}

CATALA_DATE DateInternal__add_round_down(CATALA_DATE start, CATALA_DURATION length)
{
  return o_add_dat_dur(dc_date_round_down, NULL, start, length);
}

CATALA_DATE DateInternal__add_round_up(CATALA_DATE start, CATALA_DURATION length)
{
  return o_add_dat_dur(dc_date_round_up, NULL, start, length);
}
