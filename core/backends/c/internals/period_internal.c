/* The standard library's primitives on periods. */
#include "Period_internal.h"

const CATALA_ARRAY(CATALA_DATE) PeriodInternal__cut_days(CATALA_DATE first, CATALA_DURATION step, CATALA_DATE end)
{
  /* A step is at least a month. */
  catala_array *days = catala_reserve_array(end->year < first->year ? 0 : 12 * (size_t)(end->year - first->year + 1));
  CATALA_DATE day;
  for (day = first; dc_compare_dates(day, end) < 0; day = o_add_dat_dur(dc_date_round_down, NULL, day, step))
    catala_push(days, day);
  return days;
}
