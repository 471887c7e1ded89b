/* The standard library's primitives on decimals. */
#ifndef CATALA_MODULE_Decimal_internal_H
#define CATALA_MODULE_Decimal_internal_H

#include <catala_runtime.h>

CATALA_DEC DecimalInternal__round_to_decimal(CATALA_DEC number, CATALA_INT places);

#endif
