/* The standard library's primitives on dates. */
#ifndef CATALA_MODULE_Date_internal_H
#define CATALA_MODULE_Date_internal_H

#include <catala_runtime.h>

CATALA_DATE DateInternal__of_year_month_day(CATALA_POSITION position, CATALA_INT year, CATALA_INT month, CATALA_INT day);
const CATALA_TUPLE(CATALA_INT; CATALA_INT; CATALA_INT) DateInternal__to_year_month_day(CATALA_DATE date);
CATALA_DATE DateInternal__add_round_down(CATALA_DATE start, CATALA_DURATION length);
CATALA_DATE DateInternal__add_round_up(CATALA_DATE start, CATALA_DURATION length);

#endif
