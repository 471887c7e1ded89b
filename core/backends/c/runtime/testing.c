/* The main function of the program that runs a file's test scopes. */
#include <stdlib.h>
#include <string.h>

#include <catala_runtime.h>

/* catala_do passes no argument to its function. */
static const catala_test *current_test;
static int prints_results, prints_json;

static void *run_current_test(void)
{
  catala_value result = current_test->run();
  fprintf(stderr, "\033[32m[RESULT]\033[m Scope %s executed successfully.\n", current_test->name);
  if (prints_results) {
    (prints_json ? catala_tojson : catala_print)(catala_stdbuf, result);
    catala_stdbuf.write("\n");
    catala_stdbuf.flush();
  }
  return &current_test;
}

static int passes(const catala_test *test)
{
  int has_passed;
  current_test = test;
  has_passed = catala_do(run_current_test) != NULL;
  catala_free_all();
  return has_passed;
}

static const catala_test *find_test(const catala_test *tests, size_t count, const char *name)
{
  size_t i;
  for (i = 0; i < count; i++)
    if (strcmp(tests[i].name, name) == 0) return &tests[i];
  return NULL;
}

static int refuse_argument(const char *argument, const catala_test *tests, size_t count)
{
  size_t i;
  fprintf(stderr, "[ERROR] Unknown argument %s. Give --test, --json or any of these scopes:\n", argument);
  for (i = 0; i < count; i++) fprintf(stderr, "  %s\n", tests[i].name);
  return EXIT_FAILURE;
}

int catala_run_tests(int argc, char **argv, const catala_test *tests, size_t count)
{
  int argument, names_scopes = 0;
  size_t i;
  prints_results = 1;
  prints_json = 0;
  for (argument = 1; argument < argc; argument++) {
    if (strcmp(argv[argument], "--test") == 0) prints_results = 0;
    else if (strcmp(argv[argument], "--json") == 0) prints_json = 1;
    else if (find_test(tests, count, argv[argument]) != NULL) names_scopes = 1;
    else return refuse_argument(argv[argument], tests, count);
  }
  for (argument = 1; argument < argc; argument++) {
    const catala_test *test = find_test(tests, count, argv[argument]);
    if (test != NULL && !passes(test)) return EXIT_FAILURE;
  }
  for (i = 0; i < count && !names_scopes; i++)
    if (!passes(&tests[i])) return EXIT_FAILURE;
  return EXIT_SUCCESS;
}
