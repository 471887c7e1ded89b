/* The standard library's primitives on periods. */
#ifndef CATALA_MODULE_Period_internal_H
#define CATALA_MODULE_Period_internal_H

#include <catala_runtime.h>

const CATALA_ARRAY(CATALA_DATE) PeriodInternal__cut_days(CATALA_DATE first, CATALA_DURATION step, CATALA_DATE end);

#endif
