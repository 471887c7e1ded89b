/* The standard library's primitives on lists. Ranks count from 1. */
#ifndef CATALA_MODULE_List_internal_H
#define CATALA_MODULE_List_internal_H

#include <catala_runtime.h>

const CATALA_ARRAY(CATALA_INT) ListInternal__sequence(CATALA_INT begin, CATALA_INT end);
const catala_option *ListInternal__nth_element(const catala_array *list, CATALA_INT rank);
const catala_array *ListInternal__remove_nth_element(const catala_array *list, CATALA_INT rank);
const catala_array *ListInternal__reverse(const catala_array *list);

#endif
