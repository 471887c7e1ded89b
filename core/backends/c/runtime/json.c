/* Values as JSON, as the interpreter writes them. It comes after layout.c. */
#include <stdlib.h>
#include <string.h>

#include <catala_runtime.h>

struct json {
  /* Of a scalar; NULL for an array or an object. */
  const char *text;
  int is_object;
  /* As a member of an array or object. */
  const char *key;
  struct json *next;
  struct json *first, *last;
};

static struct json *json_scalar(const char *text)
{
  struct json *json = catala_malloc(sizeof *json);
  json->text = text;
  json->is_object = 0;
  json->key = NULL;
  json->next = json->first = json->last = NULL;
  return json;
}

static struct json *json_array(void)
{
  return json_scalar(NULL);
}

static struct json *json_object(void)
{
  struct json *object = json_scalar(NULL);
  object->is_object = 1;
  return object;
}

static struct json *json_add(struct json *container, const char *key, struct json *member)
{
  member->key = key;
  if (container->first == NULL) container->first = member;
  else container->last->next = member;
  container->last = member;
  return container;
}

static const char *quote_json(const char *text)
{
  static const char special[] = "\"\\\b\f\n\r\t", escaped[] = "\"\\bfnrt";
  char *quoted = catala_malloc(6 * strlen(text) + 3), *end = quoted;
  *end++ = '"';
  for (; *text != '\0'; text++) {
    const char *found = strchr(special, *text);
    if (found != NULL) end += sprintf(end, "\\%c", escaped[found - special]);
    else if ((unsigned char)*text < 0x20) end += sprintf(end, "\\u%04x", (unsigned)*text);
    else *end++ = *text;
  }
  strcpy(end, "\"");
  return quoted;
}

/* GMP's own conversion truncates. Here ties go to the even mantissa. */
static double nearest_double(CATALA_DEC q)
{
  mpq_ptr scaled = catala_new_mpq();
  mpz_ptr mantissa = catala_new_mpz(), rest = catala_new_mpz();
  long exponent = (long)mpz_sizeinbase(mpq_numref(q), 2) - (long)mpz_sizeinbase(mpq_denref(q), 2) - 53;
  int excess;
  double result;
  /* The estimate of the exponent is at most one too low. No double has a bit below 2^-1074. */
  for (exponent = exponent < -1074 ? -1074 : exponent;; exponent++) {
    if (exponent < 0) mpq_mul_2exp(scaled, q, (unsigned long)-exponent);
    else mpq_div_2exp(scaled, q, (unsigned long)exponent);
    mpz_tdiv_qr(mantissa, rest, mpq_numref(scaled), mpq_denref(scaled));
    if (mpz_sizeinbase(mantissa, 2) <= 53) break;
  }
  mpz_mul_2exp(rest, rest, 1);
  excess = mpz_cmpabs(rest, mpq_denref(scaled));
  if (excess > 0 || (excess == 0 && mpz_odd_p(mantissa))) mpz_add(mantissa, mantissa, catala_new_int(mpq_sgn(q)));
  /* Every step is exact, short of an overflow, and needs no mathematics library. */
  for (result = mpz_get_d(mantissa); exponent > 0 && result - result == 0; exponent--) result *= 2;
  for (; exponent < 0; exponent++) result /= 2;
  return result;
}

/* The notation of %.16g or %.17g, with the fewest digits that read back. The locale's decimal mark plays no part. */
static struct json *json_double(double number)
{
  char scientific[40], digits[20], *cursor;
  const char *sign = number < 0 ? "-" : "";
  int count = 0, exponent;
  do sprintf(scientific, "%.*e", count++, number);
  while (count < 17 && strtod(scientific, NULL) != number);
  for (count = 0, cursor = scientific; *cursor != 'e'; cursor++)
    if (*cursor >= '0' && *cursor <= '9') digits[count++] = *cursor;
  digits[count] = '\0';
  exponent = atoi(cursor + 1);
  if (exponent < -4 || exponent >= (count > 16 ? 17 : 16))
    return json_scalar(catala_format("%s%c%s%se%+03d", sign, digits[0], count > 1 ? "." : "", digits + 1, exponent));
  if (exponent < 0) return json_scalar(catala_format("%s0.%.*s%s", sign, -exponent - 1, "000", digits));
  while (count < exponent + 2) digits[count++] = '0';
  digits[count] = '\0';
  return json_scalar(catala_format("%s%.*s.%s", sign, exponent + 1, digits, digits + exponent + 1));
}

/* A number that a double cannot hold is written exactly, in a string. */

static int is_exact_in_doubles(CATALA_INT n)
{
  return mpz_cmpabs_d(n, 9007199254740992.0) <= 0;
}

static struct json *json_integer(CATALA_INT n)
{
  return json_scalar(catala_format(is_exact_in_doubles(n) ? "%Zd.0" : "\"%Zd\"", n));
}

static struct json *json_decimal(CATALA_DEC q)
{
  double number = nearest_double(q);
  if (number - number == 0 && (number != 0 || mpq_sgn(q) == 0)) return json_double(number);
  return json_scalar(catala_format("\"%Zd/%Zd\"", mpq_numref(q), mpq_denref(q)));
}

static struct json *json_money(CATALA_MONEY amount)
{
  mpz_ptr units = catala_new_mpz();
  unsigned long cents = mpz_tdiv_q_ui(units, amount, 100);
  if (is_exact_in_doubles(units)) {
    struct json *number = json_decimal(o_torat_mon(amount));
    if (mpq_equal(catala_new_dec_str(number->text), o_torat_mon(amount))) return number;
  }
  return json_scalar(cents == 0 ? catala_format("\"%Zd\"", units) : catala_format("\"%Zd.%02lu\"", units, cents));
}

static struct json *json_count(long count)
{
  return json_scalar(catala_format("%ld.0", count));
}

static struct json *json_duration(CATALA_DURATION duration)
{
  struct json *object = json_object();
  if (duration->years != 0) json_add(object, "years", json_count(duration->years));
  if (duration->months != 0) json_add(object, "months", json_count(duration->months));
  if (duration->days != 0) json_add(object, "days", json_count(duration->days));
  return object;
}

static struct json *json_point(unsigned int line, unsigned int column)
{
  return json_add(json_add(json_object(), "line", json_count(line)), "character", json_count(column));
}

static struct json *json_position(CATALA_POSITION at)
{
  struct json *range = json_add(json_object(), "start", json_point(at->start_line, at->start_column));
  json_add(range, "end", json_point(at->end_line, at->end_column));
  return json_add(json_add(json_object(), "file", json_scalar(quote_json(at->filename))), "range", range);
}

/* Gathers what an external type writes, in room that doubles. */
static __thread char *captured;
static __thread size_t captured_size, captured_room;

static void capture(const char *text)
{
  size_t size = strlen(text);
  if (captured_size + size >= captured_room) {
    captured_room = 2 * (captured_size + size) + 1;
    captured = memcpy(catala_malloc(captured_room), captured, captured_size);
  }
  strcpy(captured + captured_size, text);
  captured_size += size;
}

static void flush_nothing(void) {}

static struct json *json_external(catala_value value)
{
  static const catala_buffer buffer = {capture, flush_nothing};
  /* Its to_json may itself call catala_tojson on a value that it holds. */
  char *outer = captured;
  size_t outer_size = captured_size, outer_room = captured_room;
  struct json *json;
  captured = catala_format("%s", "");
  captured_size = captured_room = 0;
  value.type->contents.texternal.to_json(buffer, value.content);
  json = json_scalar(captured);
  captured = outer;
  captured_size = outer_size;
  captured_room = outer_room;
  return json;
}

static struct json *json_of(catala_value value);

static struct json *json_structure(catala_value structure)
{
  struct json *object = json_object();
  size_t i;
  for (i = 0; i < catala_size_of(structure); i++) {
    catala_value field = catala_part_of(structure, i);
    if (field.type->kind == CATALA_KIND_OPTIONAL) {
      if (catala_case_of(field) == catala_option_none) continue;
      field = catala_part_of(field, 0);
    }
    json_add(object, structure.type->contents.tcompound.members[i].name, json_of(field));
  }
  return object;
}

static struct json *json_case(catala_value value)
{
  const char *name = value.type->contents.tcompound.members[catala_case_of(value)].name;
  catala_value content = catala_part_of(value, 0);
  if (content.type->kind != CATALA_KIND_UNIT) return json_add(json_object(), name, json_of(content));
  return value.type->kind == CATALA_KIND_OPTIONAL ? json_object() : json_scalar(quote_json(name));
}

static struct json *json_of(catala_value value)
{
  CATALA_DATE date;
  struct json *array;
  size_t i;
  switch (value.type->kind) {
  case CATALA_KIND_UNIT: return json_object();
  case CATALA_KIND_BOOL: return json_scalar(*(CATALA_BOOL)value.content ? "true" : "false");
  case CATALA_KIND_INTEGER: return json_integer(value.content);
  case CATALA_KIND_DECIMAL: return json_decimal(value.content);
  case CATALA_KIND_MONEY: return json_money(value.content);
  case CATALA_KIND_DATE:
    date = value.content;
    return json_scalar(catala_format("\"%04ld-%02lu-%02lu\"", date->year, date->month, date->day));
  case CATALA_KIND_DURATION: return json_duration(value.content);
  case CATALA_KIND_POSITION: return json_position(value.content);
  case CATALA_KIND_FUNCTION: return json_scalar("\"<function>\"");
  case CATALA_KIND_STRUCTURE: return json_structure(value);
  case CATALA_KIND_OPTIONAL:
  case CATALA_KIND_ENUMERATION: return json_case(value);
  case EXTERNAL: return json_external(value);
  case CATALA_KIND_ARRAY:
  case CATALA_KIND_TUPLE: break;
  }
  array = json_array();
  for (i = 0; i < catala_size_of(value); i++) json_add(array, NULL, json_of(catala_part_of(value, i)));
  return array;
}

static void lay_out_json(struct layout *layout, const struct json *json)
{
  const struct json *member;
  int holds_only_atoms = 1;
  if (json->first == NULL) {
    add_text(layout, json->text != NULL ? json->text : json->is_object ? "{}" : "[]");
    return;
  }
  for (member = json->first; member != NULL; member = member->next) holds_only_atoms &= member->first == NULL;
  add_text(layout, json->is_object ? "{" : "[");
  add_break(layout, 0);
  if (!json->is_object) open_box(layout, holds_only_atoms ? FILLING_BOX : CONSISTENT_BOX, 0);
  for (member = json->first; member != NULL; member = member->next) {
    int has_box = json->is_object || member->first != NULL;
    if (has_box) open_box(layout, CONSISTENT_BOX, 2);
    if (json->is_object) add_text(layout, catala_format("%s: ", quote_json(member->key)));
    lay_out_json(layout, member);
    if (has_box) close_box(layout);
    if (member->next == NULL) break;
    add_text(layout, ",");
    add_break(layout, 0);
  }
  if (!json->is_object) close_box(layout);
  add_break(layout, -2);
  add_text(layout, json->is_object ? "}" : "]");
}

void catala_tojson(catala_buffer out, catala_value value)
{
  int was_lent = catala_lend_arena_to_gmp(1);
  struct layout layout;
  start_layout(&layout, out);
  open_box(&layout, CONSISTENT_BOX, 2);
  lay_out_json(&layout, json_of(value));
  close_box(&layout);
  catala_lend_arena_to_gmp(was_lent);
}
