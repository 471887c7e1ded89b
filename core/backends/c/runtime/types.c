/* Type descriptors, and the equality and order that they give to values. */
#include <string.h>

#include <catala_runtime.h>

#define SCALAR_TYPE(kind) {kind, {{NULL, 0, NULL}}}

const catala_type catala_type_unit = SCALAR_TYPE(CATALA_KIND_UNIT);
const catala_type catala_type_bool = SCALAR_TYPE(CATALA_KIND_BOOL);
const catala_type catala_type_integer = SCALAR_TYPE(CATALA_KIND_INTEGER);
const catala_type catala_type_decimal = SCALAR_TYPE(CATALA_KIND_DECIMAL);
const catala_type catala_type_money = SCALAR_TYPE(CATALA_KIND_MONEY);
const catala_type catala_type_date = SCALAR_TYPE(CATALA_KIND_DATE);
const catala_type catala_type_duration = SCALAR_TYPE(CATALA_KIND_DURATION);
const catala_type catala_type_position = SCALAR_TYPE(CATALA_KIND_POSITION);
const catala_type catala_type_function = SCALAR_TYPE(CATALA_KIND_FUNCTION);

catala_type *catala_new_type(enum catala_type_kind kind, const char *name, size_t size)
{
  catala_type *type = catala_malloc(sizeof *type);
  type->kind = kind;
  type->contents.tcompound.name = name;
  type->contents.tcompound.size = 0;
  type->contents.tcompound.members = catala_malloc(size * sizeof(catala_member));
  return type;
}

void catala_add_member(catala_type *type, const char *name, size_t offset, catala_type member)
{
  catala_member *place = &type->contents.tcompound.members[type->contents.tcompound.size++];
  place->name = name;
  place->offset = offset;
  place->type = member;
}

catala_type catala_type_array(catala_type element)
{
  catala_type *type = catala_new_type(CATALA_KIND_ARRAY, NULL, 1);
  catala_add_member(type, NULL, 0, element);
  return *type;
}

catala_type catala_type_optional(catala_type content)
{
  catala_type *type = catala_new_type(CATALA_KIND_OPTIONAL, NULL, 2);
  catala_add_member(type, "Absent", offsetof(catala_option, payload), catala_type_unit);
  catala_add_member(type, "Present", offsetof(catala_option, payload), content);
  return *type;
}

catala_type catala_type_tuple(int size, ...)
{
  catala_type *type = catala_new_type(CATALA_KIND_TUPLE, NULL, (size_t)size);
  va_list members;
  int i;
  va_start(members, size);
  for (i = 0; i < size; i++)
    catala_add_member(type, NULL, (size_t)i * sizeof(tuple_element), va_arg(members, catala_type));
  va_end(members);
  return *type;
}

static catala_value value_of(const catala_type *type, const void *content)
{
  catala_value value;
  value.type = type;
  value.content = content;
  return value;
}

catala_value embed(catala_type type, const void *content)
{
  return value_of(memcpy(catala_malloc(sizeof type), &type, sizeof type), content);
}

static int has_cases(const catala_type *type)
{
  return type->kind == CATALA_KIND_OPTIONAL || type->kind == CATALA_KIND_ENUMERATION;
}

size_t catala_case_of(catala_value value)
{
  /* Options and enumerations both start with their code. */
  int code;
  memcpy(&code, value.content, sizeof code);
  return (size_t)code;
}

size_t catala_size_of(catala_value value)
{
  if (value.type->kind == CATALA_KIND_ARRAY) return ((const catala_array *)value.content)->size;
  return has_cases(value.type) ? 1 : value.type->contents.tcompound.size;
}

catala_value catala_part_of(catala_value value, size_t index)
{
  const catala_member *member = value.type->contents.tcompound.members;
  const void *content = NULL;
  if (value.type->kind == CATALA_KIND_ARRAY)
    return value_of(&member->type, ((const catala_array *)value.content)->elements[index]);
  member += has_cases(value.type) ? catala_case_of(value) : index;
  /* Callers need not fill the payload of a case without content. */
  if (member->type.kind != CATALA_KIND_UNIT)
    memcpy(&content, (const char *)value.content + member->offset, sizeof content);
  return value_of(&member->type, content);
}

static int compare_sizes(size_t a, size_t b)
{
  return (a > b) - (a < b);
}

static int compare_positions(CATALA_POSITION a, CATALA_POSITION b)
{
  int order = strcmp(a->filename, b->filename);
  if (order == 0) order = compare_sizes(a->start_line, b->start_line);
  if (order == 0) order = compare_sizes(a->start_column, b->start_column);
  if (order == 0) order = compare_sizes(a->end_line, b->end_line);
  if (order == 0) order = compare_sizes(a->end_column, b->end_column);
  return order;
}

static int compare_values(CATALA_POSITION position, catala_value a, catala_value b)
{
  size_t i, size_a, size_b;
  switch (a.type->kind) {
  case CATALA_KIND_UNIT: return 0;
  case CATALA_KIND_BOOL: return *(CATALA_BOOL)a.content - *(CATALA_BOOL)b.content;
  case CATALA_KIND_INTEGER:
  case CATALA_KIND_MONEY: return mpz_cmp(a.content, b.content);
  case CATALA_KIND_DECIMAL: return mpq_cmp(a.content, b.content);
  case CATALA_KIND_DATE: return dc_compare_dates(a.content, b.content);
  case CATALA_KIND_DURATION: return catala_compare_durations(position, a.content, b.content);
  case CATALA_KIND_POSITION: return compare_positions(a.content, b.content);
  case EXTERNAL: return a.type->contents.texternal.compare(position, a.content, b.content);
  case CATALA_KIND_FUNCTION: catala_error(catala_uncomparable_values, position, 1, NULL);
  default: break;
  }
  if (has_cases(a.type) && catala_case_of(a) != catala_case_of(b))
    return compare_sizes(catala_case_of(a), catala_case_of(b));
  size_a = catala_size_of(a);
  size_b = catala_size_of(b);
  for (i = 0; i < size_a && i < size_b; i++) {
    int order = compare_values(position, catala_part_of(a, i), catala_part_of(b, i));
    if (order != 0) return order;
  }
  return compare_sizes(size_a, size_b);
}

/* Identical durations are equal even where they have no order. */
static int equal_durations(CATALA_POSITION position, CATALA_DURATION a, CATALA_DURATION b)
{
  return (a->years == b->years && a->months == b->months && a->days == b->days) ||
         catala_compare_durations(position, a, b) == 0;
}

static int equal_values(CATALA_POSITION position, catala_value a, catala_value b)
{
  size_t i;
  if (a.type->kind == CATALA_KIND_DURATION) return equal_durations(position, a.content, b.content);
  if (a.type->kind == EXTERNAL) return a.type->contents.texternal.equal(position, a.content, b.content);
  if (a.type->contents.tcompound.members == NULL) return compare_values(position, a, b) == 0;
  if (has_cases(a.type) && catala_case_of(a) != catala_case_of(b)) return 0;
  if (catala_size_of(a) != catala_size_of(b)) return 0;
  for (i = 0; i < catala_size_of(a); i++)
    if (!equal_values(position, catala_part_of(a, i), catala_part_of(b, i))) return 0;
  return 1;
}

int catala_equal(catala_type type, CATALA_POSITION position, const void *a, const void *b)
{
  return equal_values(position, value_of(&type, a), value_of(&type, b));
}

int catala_compare(catala_type type, CATALA_POSITION position, const void *a, const void *b)
{
  return compare_values(position, value_of(&type, a), value_of(&type, b));
}
