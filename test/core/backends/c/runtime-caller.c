/* Calls the run time as a user's program does. Each line that it prints is checked by runtime.test.ts. */
#include <pthread.h>
#include <stdlib.h>

#include <catala_runtime.h>

static const catala_code_position here = {"law.catala_en", 1, 2, 3, 4};

static void show(const char *label, catala_type type, const void *value)
{
  printf("%s: ", label);
  catala_print(catala_stdbuf, embed(type, value));
  catala_stdbuf.write(" ");
  catala_tojson(catala_stdbuf, embed(type, value));
  catala_stdbuf.write("\n");
  catala_stdbuf.flush();
}

static void *values(void)
{
  catala_type row = catala_type_tuple(4, catala_type_bool, catala_type_optional(catala_type_money), catala_type_decimal,
                                      catala_type_duration);
  const void *cells = catala_new_tuple(4, CATALA_TRUE, catala_some(catala_new_money(-123450)), catala_new_frac(2, 3),
                                       catala_new_duration(2, 1, 0));
  show("units and decimals", catala_type_decimal, catala_new_dec(-12, 34));
  show("fraction", catala_type_decimal, catala_new_dec_str("10/8"));
  show("tiny", catala_type_decimal, catala_new_dec_str("0.00001"));
  show("tie", catala_type_decimal, catala_new_dec_str("9007199254740993"));
  show("half a cent", catala_type_money, o_mult_mon_rat(catala_new_money(-1), catala_new_frac(1, 2)));
  show("beyond doubles", catala_type_money, catala_new_money_str("900719925474099201"));
  show("before year 0", catala_type_date,
       o_sub_dat_dur(dc_date_round_abort, &here, catala_new_date(0, 1, 1), catala_new_duration(0, 0, 1)));
  show("rounded up", catala_type_date,
       o_add_dat_dur(dc_date_round_up, &here, catala_new_date(2023, 1, 31), catala_new_duration(0, 1, 1)));
  show("far places", catala_type_decimal,
       catala_round_to_places(catala_new_frac(1, 8), catala_new_int_str("100000000000000000000")));
  catala_set_lang(Catala_lang_Fr);
  show("French", row, cells);
  catala_set_lang(Catala_lang_Pl);
  set_max_decimals(2);
  show("Polish", row, cells);
  return NULL;
}

static void *long_duration(void) { return (void *)o_mult_dur_int(catala_new_duration(0, 0, LONG_MAX), catala_new_int(2)); }
static void *long_sum(void) { return (void *)o_sub_dur_dur(catala_new_duration(-LONG_MAX, 0, 0), catala_new_duration(2, 0, 0)); }
static void *no_such_day(void) { return (void *)catala_new_date(-5, 0, 100); }
static void *too_much_memory(void) { return catala_malloc((size_t)-1); }

static void *far_date(void)
{
  return (void *)o_add_dat_dur(dc_date_round_up, &here, catala_new_date(2024, 1, 1), catala_new_duration(0, 0, LONG_MIN));
}

static void *functions(void)
{
  return catala_equal(catala_type_function, &here, NULL, NULL) ? NULL : (void *)&here;
}

static void *raises_from_its_stack(void)
{
  catala_code_position local = here;
  char note[] = "a note";
  catala_error(catala_impossible, &local, 1, note);
}

static void *survives_an_inner_error(void)
{
  printf("inner gave %s\n", (const char *)catala_do(raises_from_its_stack));
  return (void *)o_div_int_int(&here, catala_new_int(1), catala_new_int(0));
}

static void *describe(const struct catala_error *error)
{
  return catala_format("%s at line %u", error->note ? error->note : "no note", error->position->start_line);
}

static mpz_t callers_own;

static void *many_sums(void)
{
  CATALA_INT total = catala_new_int(0);
  long i;
  for (i = 1; i <= 20000; i++) total = o_add_int_int(total, catala_new_int(i));
  return (void *)total;
}

static void *grows_the_callers_number(void)
{
  mpz_mul_2exp(callers_own, callers_own, 1000);
  return many_sums();
}

static void *in_a_thread(void *total)
{
  *(long *)total = mpz_get_si(catala_do(many_sums));
  catala_free_all();
  return NULL;
}

int main(void)
{
  pthread_t threads[2];
  long totals[2];
  int i;
  catala_do(values);
  catala_do(long_duration);
  catala_do(long_sum);
  catala_do(far_date);
  catala_do(no_such_day);
  catala_do(functions);
  catala_do(too_much_memory);
  catala_do(raises_from_its_stack);
  register_error_handler(describe);
  printf("outer gave %s\n", (const char *)catala_do(survives_an_inner_error));

  mpz_init_set_ui(callers_own, 1);
  mpz_add(callers_own, callers_own, catala_do(grows_the_callers_number));
  catala_free_all();
  printf("the caller's number has %d bits\n", (int)mpz_sizeinbase(callers_own, 2));
  mpz_clear(callers_own);

  for (i = 0; i < 2; i++) pthread_create(&threads[i], NULL, in_a_thread, &totals[i]);
  for (i = 0; i < 2; i++) pthread_join(threads[i], NULL);
  printf("threads: %ld %ld\n", totals[0], totals[1]);
  return EXIT_SUCCESS;
}
