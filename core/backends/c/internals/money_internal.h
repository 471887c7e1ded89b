/* The standard library's primitives on money. */
#ifndef CATALA_MODULE_Money_internal_H
#define CATALA_MODULE_Money_internal_H

#include <catala_runtime.h>

CATALA_MONEY MoneyInternal__round_to_decimal(CATALA_MONEY amount, CATALA_INT places);

#endif
