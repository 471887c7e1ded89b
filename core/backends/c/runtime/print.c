/* Values in Catala's notation, as the interpreter prints them. */
#include <string.h>

#include <catala_runtime.h>

struct notation {
  const char *booleans[2];
  const char *group_separator, *decimal_mark, *before_money, *after_money;
  /* Years, months and days; singular, then plural. */
  const char *units[3][2];
  const char *content;
  const char *options[2];
};

/* In the order of catala_language. The text is UTF-8. */
static const struct notation notations[] = {
    {{"false", "true"}, ",", ".", "$", "",
     {{"year", "years"}, {"month", "months"}, {"day", "days"}}, "content", {"Absent", "Present"}},
    {{"faux", "vrai"}, " ", ",", "", " \342\202\254",
     {{"an", "ans"}, {"mois", "mois"}, {"jour", "jours"}}, "contenu", {"Absent", "Pr\303\251sent"}},
    {{"falsz", "prawda"}, ",", ".", "", " PLN",
     {{"rok", "rok"}, {"miesiac", "miesiac"}, {"dzien", "dzien"}}, "typu", {"Nieobecny", "Obecny"}}};

#define ELLIPSIS "\342\200\246"

static const struct notation *notation = &notations[Catala_lang_En];
static int max_decimals = 6;

void catala_set_lang(catala_language language)
{
  notation = &notations[language];
}

void set_max_decimals(int count)
{
  max_decimals = count;
}

static void write_to_stdout(const char *text) { fputs(text, stdout); }
static void flush_stdout(void) { fflush(stdout); }

const catala_buffer catala_stdbuf = {write_to_stdout, flush_stdout};

char *catala_format(const char *format, ...)
{
  int was_lent = catala_lend_arena_to_gmp(1);
  char *text;
  va_list arguments;
  va_start(arguments, format);
  gmp_vasprintf(&text, format, arguments);
  va_end(arguments);
  catala_lend_arena_to_gmp(was_lent);
  return text;
}

/* Without its sign. */
static void print_grouped(catala_buffer out, mpz_srcptr n)
{
  const char *digits = catala_format("%Zd", n) + (mpz_sgn(n) < 0);
  size_t left = strlen(digits);
  while (left > 0) {
    char group[4] = {0};
    size_t size = (left - 1) % 3 + 1;
    out.write(memcpy(group, digits, size));
    digits += size;
    left -= size;
    if (left > 0) out.write(notation->group_separator);
  }
}

/* Digits are cut, never rounded. */
static void print_decimal(catala_buffer out, CATALA_DEC q)
{
  mpz_ptr whole = catala_new_mpz(), rest = catala_new_mpz();
  int count = 0;
  if (mpq_sgn(q) < 0) out.write("-");
  mpz_tdiv_qr(whole, rest, mpq_numref(q), mpq_denref(q));
  mpz_abs(rest, rest);
  print_grouped(out, whole);
  out.write(notation->decimal_mark);
  do {
    if (count > 0 && count % 3 == 0) out.write(notation->group_separator);
    mpz_mul_ui(rest, rest, 10);
    mpz_tdiv_qr(whole, rest, rest, mpq_denref(q));
    print_grouped(out, whole);
  } while (++count < max_decimals && mpz_sgn(rest) != 0);
  if (mpz_sgn(rest) != 0) out.write(ELLIPSIS);
}

static void print_money(catala_buffer out, CATALA_MONEY amount)
{
  mpz_ptr units = catala_new_mpz();
  unsigned long cents = mpz_tdiv_q_ui(units, amount, 100);
  if (mpz_sgn(amount) < 0) out.write("-");
  out.write(notation->before_money);
  print_grouped(out, units);
  out.write(catala_format("%s%02lu%s", notation->decimal_mark, cents, notation->after_money));
}

static void print_duration(catala_buffer out, CATALA_DURATION duration)
{
  long counts[3];
  int unit, printed = 0;
  counts[0] = duration->years;
  counts[1] = duration->months;
  counts[2] = duration->days;
  for (unit = 0; unit < 3; unit++) {
    long count = counts[unit];
    if (count == 0 && (unit < 2 || printed > 0)) continue;
    out.write(catala_format("%s%ld %s", printed++ ? ", " : "[", count, notation->units[unit][count > 1 || count < -1]));
  }
  out.write("]");
}

static void start_line(catala_buffer out, int indent)
{
  out.write("\n");
  while (indent-- > 0) out.write(" ");
}

static void print_value(catala_buffer out, catala_value value, int indent);

static void print_list(catala_buffer out, catala_value list, int indent)
{
  size_t i;
  out.write("[");
  for (i = 0; i < catala_size_of(list); i++) {
    start_line(out, indent + 2);
    print_value(out, catala_part_of(list, i), indent + 2);
    out.write(";");
  }
  if (i > 0) start_line(out, indent);
  out.write("]");
}

static void print_tuple(catala_buffer out, catala_value tuple, int indent)
{
  size_t i;
  for (i = 0; i < catala_size_of(tuple); i++) {
    out.write(i == 0 ? "(" : ", ");
    print_value(out, catala_part_of(tuple, i), indent + 1);
  }
  out.write(")");
}

static void print_structure(catala_buffer out, catala_value structure, int indent)
{
  size_t i;
  out.write(catala_format("%s {", structure.type->contents.tcompound.name));
  for (i = 0; i < catala_size_of(structure); i++) {
    start_line(out, indent + 2);
    out.write(catala_format("-- %s: ", structure.type->contents.tcompound.members[i].name));
    print_value(out, catala_part_of(structure, i), indent + 2);
  }
  if (i > 0) start_line(out, indent);
  out.write("}");
}

static void print_case(catala_buffer out, catala_value value, int indent)
{
  size_t index = catala_case_of(value);
  catala_value content = catala_part_of(value, 0);
  out.write(value.type->kind == CATALA_KIND_OPTIONAL ? notation->options[index]
                                                     : value.type->contents.tcompound.members[index].name);
  if (content.type->kind == CATALA_KIND_UNIT) return;
  out.write(catala_format(" %s ", notation->content));
  print_value(out, content, indent + 2);
}

static void print_value(catala_buffer out, catala_value value, int indent)
{
  CATALA_DATE date;
  CATALA_POSITION at;
  switch (value.type->kind) {
  case CATALA_KIND_UNIT: out.write("()"); break;
  case CATALA_KIND_BOOL: out.write(notation->booleans[*(CATALA_BOOL)value.content]); break;
  case CATALA_KIND_INTEGER:
    if (mpz_sgn((CATALA_INT)value.content) < 0) out.write("-");
    print_grouped(out, value.content);
    break;
  case CATALA_KIND_DECIMAL: print_decimal(out, value.content); break;
  case CATALA_KIND_MONEY: print_money(out, value.content); break;
  case CATALA_KIND_DATE:
    date = value.content;
    out.write(catala_format("|%04ld-%02lu-%02lu|", date->year, date->month, date->day));
    break;
  case CATALA_KIND_DURATION: print_duration(out, value.content); break;
  case CATALA_KIND_POSITION:
    at = value.content;
    out.write(catala_format("%s:%u.%u-%u-%u", at->filename, at->start_line, at->start_column, at->end_line,
                            at->end_column));
    break;
  case CATALA_KIND_FUNCTION: out.write("<function>"); break;
  case CATALA_KIND_ARRAY: print_list(out, value, indent); break;
  case CATALA_KIND_TUPLE: print_tuple(out, value, indent); break;
  case CATALA_KIND_STRUCTURE: print_structure(out, value, indent); break;
  case CATALA_KIND_OPTIONAL:
  case CATALA_KIND_ENUMERATION: print_case(out, value, indent); break;
  case EXTERNAL: value.type->contents.texternal.print(out, value.content); break;
  }
}

void catala_print(catala_buffer out, catala_value value)
{
  int was_lent = catala_lend_arena_to_gmp(1);
  print_value(out, value, 0);
  catala_lend_arena_to_gmp(was_lent);
}
