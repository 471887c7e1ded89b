/* The standard library's primitives on decimals. */
#include "Decimal_internal.h"

CATALA_DEC DecimalInternal__round_to_decimal(CATALA_DEC number, CATALA_INT places)
{
  return catala_round_to_places(number, places);
}
