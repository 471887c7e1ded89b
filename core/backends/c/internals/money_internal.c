/* The standard library's primitives on money. */
#include "Money_internal.h"

CATALA_MONEY MoneyInternal__round_to_decimal(CATALA_MONEY amount, CATALA_INT places)
{
  return o_tomoney_rat(catala_round_to_places(o_torat_mon(amount), places));
}
