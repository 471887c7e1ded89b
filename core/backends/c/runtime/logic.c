/* Logic, and the choice between the definitions of a variable. */
#include <catala_runtime.h>

int o_and(int a, int b) { return a && b; }
int o_or(int a, int b) { return a || b; }
int o_xor(int a, int b) { return a != b; }
int catala_compare_truths(int a, int b) { return a - b; }

const void *catala_required(CATALA_POSITION position, const catala_option *variable)
{
  if (variable->code == catala_option_none) catala_error(catala_no_value, position, 1, NULL);
  return variable->payload;
}

static void report_conflict(const catala_array *candidates)
{
  catala_code_position *positions = catala_malloc(candidates->size * sizeof *positions);
  int count = 0;
  size_t i;
  for (i = 0; i < candidates->size; i++) {
    const catala_option *candidate = candidates->elements[i];
    if (candidate->code == catala_option_some)
      positions[count++] = *(CATALA_POSITION)((const tuple_element *)candidate->payload)[1].content;
  }
  catala_error(catala_conflict, positions, count, NULL);
}

const catala_option *catala_pick(const catala_array *candidates)
{
  const catala_option *chosen = CATALA_NONE;
  size_t i;
  for (i = 0; i < candidates->size; i++) {
    const catala_option *candidate = candidates->elements[i];
    if (candidate->code == catala_option_none) continue;
    if (chosen != CATALA_NONE) report_conflict(candidates);
    chosen = candidate;
  }
  return chosen;
}
