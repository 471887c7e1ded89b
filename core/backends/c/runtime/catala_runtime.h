/* The run time of Catala programs compiled to C. It needs C89 with __thread, and GMP (-lgmp).
 *
 * Every value is a pointer to constant data, held in an arena that belongs to the thread. Compute inside catala_do;
 * once it has returned, copy out what must survive, then release the rest with catala_free_all. */
#ifndef CATALA_RUNTIME_H
#define CATALA_RUNTIME_H

#include <stdarg.h>
#include <stddef.h>
#include <stdio.h>

#include <gmp.h>

#include <dates_calc.h>

#ifdef __cplusplus
extern "C" {
#endif

#ifdef __GNUC__
#define CATALA_NORETURN __attribute__((__noreturn__))
#else
#define CATALA_NORETURN
#endif

/* ---- Types ---- */

typedef struct catala_code_position {
  const char *filename;
  unsigned int start_line;
  unsigned int start_column;
  unsigned int end_line;
  unsigned int end_column;
} catala_code_position;

typedef struct catala_array {
  size_t size;
  const void **elements;
} catala_array;

typedef struct tuple_element {
  const void *content;
} tuple_element;

enum catala_option_code { catala_option_none, catala_option_some };

typedef struct catala_option {
  enum catala_option_code code;
  const void *payload;
} catala_option;

#define CLOSURE_ENV void *

/* To call one, cast funcp to the function's type, with a const CLOSURE_ENV before its parameters, and pass env. */
typedef struct catala_closure {
  void (*funcp)(void);
  const CLOSURE_ENV env;
} catala_closure;

typedef const int *CATALA_BOOL;
typedef mpz_srcptr CATALA_INT;
typedef mpq_srcptr CATALA_DEC;
/* In cents. */
typedef mpz_srcptr CATALA_MONEY;
typedef const dc_date *CATALA_DATE;
typedef const dc_period *CATALA_DURATION;
typedef const catala_code_position *CATALA_POSITION;
/* The content of a case that has none. */
typedef const void *CATALA_UNIT;

/* The argument is there for the reader: CATALA_ARRAY(CATALA_TUPLE(CATALA_DATE; CATALA_MONEY)). */
#define CATALA_ARRAY(element) catala_array *
#define CATALA_TUPLE(members) tuple_element *
#define CATALA_OPTION(content) catala_option *

/* ---- Running, and errors ---- */

typedef enum catala_error_code {
  catala_assertion_failed,
  catala_no_value,
  catala_conflict,
  catala_division_by_zero,
  catala_list_empty,
  catala_not_same_length,
  catala_uncomparable_values,
  catala_date_error,
  catala_impossible,
  catala_malloc_error
} catala_error_code;

struct catala_error {
  /* An array. A conflict has one position for each definition; running out of memory, for one, has none. */
  const catala_code_position *position;
  int nb_positions;
  catala_error_code code;
  /* Or NULL. */
  const char *note;
};

/* Returns what f returns. An error leaves f at once: catala_do then returns what the handler returns or, if there is
 * none, prints the error on stderr and returns NULL. */
void *catala_do(void *(*f)(void));
/* The handler serves all threads. NULL removes it. */
void register_error_handler(void *(*handler)(const struct catala_error *));
void catala_error(catala_error_code code, const catala_code_position *position, int count, const char *note)
    CATALA_NORETURN;

/* ---- Memory ---- */

void *catala_malloc(size_t size);
/* Releases all that this thread has allocated. */
void catala_free_all(void);
/* While this is on, as it is inside catala_do, GMP allocates in this thread's arena. Returns the former setting. */
int catala_lend_arena_to_gmp(int on);

/* Keeps a value until catala_free_all. Declare it static __thread. */
typedef struct catala_cache {
  unsigned long generation;
  const void *value;
} catala_cache;

int catala_is_cached(const catala_cache *cache);
/* Returns the value. */
const void *catala_keep(catala_cache *cache, const void *value);

/* ---- Building values ---- */

extern const int catala_true, catala_false;
extern catala_option catala_none;

#define CATALA_TRUE (&catala_true)
#define CATALA_FALSE (&catala_false)
#define CATALA_NONE (&catala_none)
#define CATALA_UNITVAL ((CATALA_UNIT)0)

CATALA_BOOL catala_new_bool(int truth);
CATALA_INT catala_new_int(long n);
CATALA_INT catala_new_int_str(const char *digits);
CATALA_DEC catala_new_frac(long numerator, unsigned long denominator);
/* The digits before and after the point: (12, 34) is 12.34, and (-1, 5) is -1.5. */
CATALA_DEC catala_new_dec(long units, unsigned long decimals);
/* "5/4", "1.25" or "3". */
CATALA_DEC catala_new_dec_str(const char *text);
CATALA_MONEY catala_new_money(long cents);
CATALA_MONEY catala_new_money_str(const char *cents);
CATALA_DATE catala_new_date(long year, long month, long day);
/* For numbers of any size. A day that does not exist is an error at the position. */
CATALA_DATE catala_date_of_integers(CATALA_POSITION position, CATALA_INT year, CATALA_INT month, CATALA_INT day);
CATALA_DURATION catala_new_duration(long years, long months, long days);
CATALA_DURATION catala_duration_of_integers(CATALA_INT years, CATALA_INT months, CATALA_INT days);
catala_array *catala_new_array(int size, ...);
tuple_element *catala_new_tuple(int size, ...);
catala_option *catala_some(const void *content);
const catala_closure *catala_new_closure(void (*funcp)(void), const CLOSURE_ENV env);

/* Zeros in the arena, for GMP to compute into. */
mpz_ptr catala_new_mpz(void);
mpq_ptr catala_new_mpq(void);

/* ---- Operators. A position is where a failure is reported. Rounding takes halves away from zero. ---- */

CATALA_INT o_add_int_int(CATALA_INT a, CATALA_INT b);
CATALA_INT o_sub_int_int(CATALA_INT a, CATALA_INT b);
CATALA_INT o_mult_int_int(CATALA_INT a, CATALA_INT b);
CATALA_DEC o_div_int_int(CATALA_POSITION position, CATALA_INT a, CATALA_INT b);
CATALA_INT o_minus_int(CATALA_INT a);

CATALA_DEC o_add_rat_rat(CATALA_DEC a, CATALA_DEC b);
CATALA_DEC o_sub_rat_rat(CATALA_DEC a, CATALA_DEC b);
CATALA_DEC o_mult_rat_rat(CATALA_DEC a, CATALA_DEC b);
CATALA_DEC o_div_rat_rat(CATALA_POSITION position, CATALA_DEC a, CATALA_DEC b);
CATALA_DEC o_minus_rat(CATALA_DEC a);
CATALA_DEC o_round_rat(CATALA_DEC a);
/* To a multiple of 10 to the power -places. */
CATALA_DEC catala_round_to_places(CATALA_DEC a, CATALA_INT places);

CATALA_MONEY o_add_mon_mon(CATALA_MONEY a, CATALA_MONEY b);
CATALA_MONEY o_sub_mon_mon(CATALA_MONEY a, CATALA_MONEY b);
CATALA_MONEY o_mult_mon_int(CATALA_MONEY a, CATALA_INT b);
CATALA_MONEY o_mult_mon_rat(CATALA_MONEY a, CATALA_DEC b);
CATALA_MONEY o_div_mon_int(CATALA_POSITION position, CATALA_MONEY a, CATALA_INT b);
CATALA_MONEY o_div_mon_rat(CATALA_POSITION position, CATALA_MONEY a, CATALA_DEC b);
CATALA_DEC o_div_mon_mon(CATALA_POSITION position, CATALA_MONEY a, CATALA_MONEY b);
CATALA_MONEY o_minus_mon(CATALA_MONEY a);
/* To whole units. */
CATALA_MONEY o_round_mon(CATALA_MONEY a);

/* Drops the fraction, whereas the other conversions round. */
CATALA_INT o_toint_rat(CATALA_DEC a);
CATALA_INT o_toint_mon(CATALA_MONEY a);
CATALA_DEC o_torat_int(CATALA_INT a);
CATALA_DEC o_torat_mon(CATALA_MONEY a);
CATALA_MONEY o_tomoney_int(CATALA_INT a);
CATALA_MONEY o_tomoney_rat(CATALA_DEC a);

/* A year or a duration too large for a long is a catala_date_error. */
CATALA_DATE o_add_dat_dur(dc_date_rounding rounding, CATALA_POSITION position, CATALA_DATE a, CATALA_DURATION b);
CATALA_DATE o_sub_dat_dur(dc_date_rounding rounding, CATALA_POSITION position, CATALA_DATE a, CATALA_DURATION b);
CATALA_DURATION o_sub_dat_dat(CATALA_DATE a, CATALA_DATE b);
CATALA_DURATION o_add_dur_dur(CATALA_DURATION a, CATALA_DURATION b);
CATALA_DURATION o_sub_dur_dur(CATALA_DURATION a, CATALA_DURATION b);
CATALA_DURATION o_mult_dur_int(CATALA_DURATION a, CATALA_INT b);
CATALA_DEC o_div_dur_dur(CATALA_POSITION position, CATALA_DURATION a, CATALA_DURATION b);
CATALA_DURATION o_minus_dur(CATALA_DURATION a);
int catala_compare_durations(CATALA_POSITION position, CATALA_DURATION a, CATALA_DURATION b);

/* ---- Logic and definitions ---- */

/* On truths, which are 0 or 1. Unlike C's own operators, these have both operands evaluated. */
int o_and(int a, int b);
int o_or(int a, int b);
int o_xor(int a, int b);
int catala_compare_truths(int a, int b);

/* The content of a variable that may have got no value. */
const void *catala_required(CATALA_POSITION position, const catala_option *variable);
/* Among optional (value, position) pairs, the one that is present, if any. Several are a conflict. */
const catala_option *catala_pick(const catala_array *candidates);

/* ---- Type descriptors: values have no tags, so comparing or printing one takes its type ---- */

/* Where text goes. */
typedef struct catala_buffer {
  void (*write)(const char *text);
  void (*flush)(void);
} catala_buffer;

/* Standard output. */
extern const catala_buffer catala_stdbuf;

/* What the implementation of an external type supplies. */
struct catala_external {
  const char *name;
  int (*equal)(CATALA_POSITION position, const void *a, const void *b);
  int (*compare)(CATALA_POSITION position, const void *a, const void *b);
  void (*print)(catala_buffer out, const void *value);
  void (*to_json)(catala_buffer out, const void *value);
  const void *(*from_json)(CATALA_POSITION position, const char *json);
};

enum catala_type_kind {
  CATALA_KIND_UNIT,
  CATALA_KIND_BOOL,
  CATALA_KIND_INTEGER,
  CATALA_KIND_DECIMAL,
  CATALA_KIND_MONEY,
  CATALA_KIND_DATE,
  CATALA_KIND_DURATION,
  CATALA_KIND_POSITION,
  CATALA_KIND_FUNCTION,
  CATALA_KIND_ARRAY,
  CATALA_KIND_OPTIONAL,
  CATALA_KIND_TUPLE,
  CATALA_KIND_STRUCTURE,
  CATALA_KIND_ENUMERATION,
  EXTERNAL
};

typedef struct catala_type {
  enum catala_type_kind kind;
  union {
    /* The one member of a list or an option, those of a tuple, the fields of a structure or the cases of an enumeration. */
    struct {
      const char *name;
      size_t size;
      struct catala_member *members;
    } tcompound;
    struct catala_external texternal;
  } contents;
} catala_type;

typedef struct catala_member {
  const char *name;
  /* Where the member's pointer lies in a value. */
  size_t offset;
  catala_type type;
} catala_member;

extern const catala_type catala_type_unit, catala_type_bool, catala_type_integer, catala_type_decimal,
    catala_type_money, catala_type_date, catala_type_duration, catala_type_position, catala_type_function;

catala_type catala_type_array(catala_type element);
catala_type catala_type_optional(catala_type content);
catala_type catala_type_tuple(int size, ...);
/* A type with room for `size` members, to be added in order. */
catala_type *catala_new_type(enum catala_type_kind kind, const char *name, size_t size);
void catala_add_member(catala_type *type, const char *name, size_t offset, catala_type member);

typedef struct catala_value {
  const catala_type *type;
  const void *content;
} catala_value;

catala_value embed(catala_type type, const void *content);
/* How many elements, members or fields a value has. An option or a case has one, its content, which may be a unit. */
size_t catala_size_of(catala_value value);
catala_value catala_part_of(catala_value value, size_t index);
/* The place in the declaration of an enumeration's case. For an option, none is 0. */
size_t catala_case_of(catala_value value);

/* Both stop at the first difference. Reaching a function, or durations with no order, is an error at the position. */
int catala_equal(catala_type type, CATALA_POSITION position, const void *a, const void *b);
/* Negative if a comes first, positive if b does, else zero. */
int catala_compare(catala_type type, CATALA_POSITION position, const void *a, const void *b);

/* ---- Lists ---- */

/* An empty list with room for `capacity` elements. */
catala_array *catala_reserve_array(size_t capacity);
/* The room must have been reserved. */
void catala_push(catala_array *list, const void *element);
CATALA_INT o_length(const catala_array *list);
const catala_array *o_concat(const catala_array *a, const catala_array *b);
/* Makes a list of tuples from `count` lists. Unequal lengths are an error at the position. */
const catala_array *catala_zip(CATALA_POSITION position, int count, ...);

/* `keys` has one key for each element, and may be the list itself. The list is not empty, and the last of equals wins. */
const void *catala_maximum(catala_type key, CATALA_POSITION position, const catala_array *list, const catala_array *keys);
const void *catala_minimum(catala_type key, CATALA_POSITION position, const catala_array *list, const catala_array *keys);
/* Both keep equal elements in their order. */
const catala_array *catala_sort_increasing(catala_type key, CATALA_POSITION position, const catala_array *list,
                                           const catala_array *keys);
const catala_array *catala_sort_decreasing(catala_type key, CATALA_POSITION position, const catala_array *list,
                                           const catala_array *keys);

/* ---- Printing ---- */

typedef enum catala_language { Catala_lang_En, Catala_lang_Fr, Catala_lang_Pl } catala_language;

/* Both settings serve all threads. By default, the language is English and decimals show six digits at most. */
void catala_set_lang(catala_language language);
void set_max_decimals(int count);

/* In Catala's notation. */
void catala_print(catala_buffer out, catala_value value);
void catala_tojson(catala_buffer out, catala_value value);

/* Formats as gmp_printf does, into the arena. */
char *catala_format(const char *format, ...);

/* ---- Test programs ---- */

typedef struct catala_test {
  const char *name;
  catala_value (*run)(void);
} catala_test;

/* The main function of a test program. Its arguments are scope names (by default, all), --test and --json. */
int catala_run_tests(int argc, char **argv, const catala_test *tests, size_t count);

#ifdef __cplusplus
}
#endif

#endif
