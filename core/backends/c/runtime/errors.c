/* Run-time errors: an error jumps back to the innermost catala_do of its thread. */
#include <setjmp.h>
#include <stdlib.h>
#include <string.h>

#include <catala_runtime.h>

static void *(*error_handler)(const struct catala_error *);
static __thread jmp_buf *error_exit;
static __thread struct catala_error last_error;

static const char *text_of_error(catala_error_code code)
{
  switch (code) {
  case catala_assertion_failed: return "an assertion doesn't hold";
  case catala_no_value: return "no applicable rule to define this variable in this situation";
  case catala_conflict: return "conflict between multiple valid consequences for assigning the same variable";
  case catala_division_by_zero: return "a value is being used as denominator in a division and it computed to zero";
  case catala_list_empty: return "the list was empty";
  case catala_not_same_length: return "traversing multiple lists of different lengths";
  case catala_uncomparable_values: return "attempting to compare values with uncomparable types";
  case catala_date_error: return "a date or a duration could not be computed";
  case catala_impossible: return "\"impossible\" computation reached";
  case catala_malloc_error: return "the computation ran out of memory";
  }
  return "unknown error";
}

static void print_error(const struct catala_error *error)
{
  int i;
  fflush(stdout);
  fputs("[ERROR] ", stderr);
  for (i = 0; i < error->nb_positions; i++) {
    const catala_code_position *at = &error->position[i];
    fprintf(stderr, "%s%s:%u.%u-%u.%u", i == 0 ? "At " : ", ", at->filename, at->start_line, at->start_column,
            at->end_line, at->end_column);
  }
  if (error->nb_positions > 0) fputs(": ", stderr);
  /* The note of a date error says all that there is to say. */
  if (error->note == NULL) fprintf(stderr, "%s\n", text_of_error(error->code));
  else if (error->code == catala_date_error) fprintf(stderr, "%s\n", error->note);
  else fprintf(stderr, "%s. %s\n", text_of_error(error->code), error->note);
}

void *catala_do(void *(*f)(void))
{
  jmp_buf here;
  jmp_buf *volatile outer = error_exit;
  volatile int was_lent = catala_lend_arena_to_gmp(1);
  void *volatile result = NULL;
  volatile int has_failed = 1;
  error_exit = &here;
  if (setjmp(here) == 0) {
    result = f();
    has_failed = 0;
  }
  error_exit = outer;
  catala_lend_arena_to_gmp(was_lent);
  if (!has_failed) return result;
  if (error_handler != NULL) return error_handler(&last_error);
  print_error(&last_error);
  return NULL;
}

void register_error_handler(void *(*handler)(const struct catala_error *))
{
  error_handler = handler;
}

void catala_error(catala_error_code code, const catala_code_position *position, int count, const char *note)
{
  struct catala_error error;
  error.code = code;
  error.nb_positions = position != NULL && count > 0 ? count : 0;
  error.position = NULL;
  error.note = NULL;
  /* Both may lie on the stack that is about to be left. */
  if (error.nb_positions > 0) {
    size_t size = (size_t)count * sizeof *position;
    error.position = memcpy(catala_malloc(size), position, size);
  }
  if (note != NULL) error.note = strcpy(catala_malloc(strlen(note) + 1), note);
  last_error = error;
  if (error_exit != NULL) longjmp(*error_exit, 1);
  print_error(&error);
  fputs("Catala code must be called inside catala_do for the program to outlive an error.\n", stderr);
  exit(EXIT_FAILURE);
}
