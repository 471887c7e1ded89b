/* Breaks JSON into lines exactly as the interpreter does. Tokens wait in a queue until their size is known or the queue
 * is wider than the rest of the line. Only json.c uses it. */
#include <string.h>

#include <catala_runtime.h>

#define MARGIN 78
#define DEEPEST_INDENT 68
#define UNKNOWN_SIZE (-1L)

/* Either all the breaks of a CONSISTENT_BOX start a line or none does. A FILLING_BOX decides on each. */
enum token_kind { TEXT, BREAK, CONSISTENT_BOX, FILLING_BOX, END_OF_BOX };

struct token {
  enum token_kind kind;
  const char *text;
  /* Of a box's lines, or of the line that a break starts. */
  long indent;
  long width_before;
  /* Of a box's content, or from a break to the next one included. */
  long size;
  struct token *next, *parent;
  /* For a box. */
  struct token *last_break;
  long base;
  int is_flat;
};

struct layout {
  catala_buffer out;
  struct token *first, *last, *open_box;
  long width, room;
};

static void break_line(struct layout *layout, long indent)
{
  if (indent > DEEPEST_INDENT) indent = DEEPEST_INDENT;
  layout->room = MARGIN - indent;
  layout->out.write("\n");
  while (indent-- > 0) layout->out.write(" ");
}

static void print_token(struct layout *layout, struct token *token)
{
  const struct token *box = token->parent;
  long column = MARGIN - layout->room;
  if (token->kind == CONSISTENT_BOX || token->kind == FILLING_BOX) {
    if (box != NULL && !box->is_flat && column > DEEPEST_INDENT && box->base < column) break_line(layout, box->base);
    token->base = MARGIN - layout->room + token->indent;
    token->is_flat = token->size != UNKNOWN_SIZE && token->size <= layout->room;
  } else if (token->kind == BREAK && !box->is_flat &&
             (box->kind == CONSISTENT_BOX || token->size == UNKNOWN_SIZE || token->size > layout->room)) {
    break_line(layout, box->base + token->indent);
  } else {
    layout->out.write(token->text);
    layout->room -= (long)strlen(token->text);
  }
}

static void print_ready_tokens(struct layout *layout)
{
  struct token *token;
  while ((token = layout->first) != NULL) {
    if (token->size == UNKNOWN_SIZE && layout->width - token->width_before < layout->room) return;
    print_token(layout, token);
    layout->first = token->next;
  }
}

static struct token *queue_token(struct layout *layout, enum token_kind kind, const char *text, long indent)
{
  struct token *token = catala_malloc(sizeof *token);
  token->kind = kind;
  token->text = text;
  token->indent = indent;
  token->width_before = layout->width;
  token->size = kind == TEXT || kind == END_OF_BOX ? 0 : UNKNOWN_SIZE;
  token->next = token->last_break = NULL;
  token->parent = layout->open_box;
  if (layout->first == NULL) layout->first = token;
  else layout->last->next = token;
  layout->width += (long)strlen(text);
  return layout->last = token;
}

static void measure_token(const struct layout *layout, struct token *token)
{
  if (token != NULL) token->size = layout->width - token->width_before;
}

static void start_layout(struct layout *layout, catala_buffer out)
{
  layout->out = out;
  layout->first = layout->last = layout->open_box = NULL;
  layout->width = 0;
  layout->room = MARGIN;
}

static void add_text(struct layout *layout, const char *text)
{
  queue_token(layout, TEXT, text, 0);
  print_ready_tokens(layout);
}

/* A space, or a new line. */
static void add_break(struct layout *layout, long indent)
{
  struct token *token = queue_token(layout, BREAK, " ", indent);
  measure_token(layout, layout->open_box->last_break);
  layout->open_box->last_break = token;
}

static void open_box(struct layout *layout, enum token_kind kind, long indent)
{
  layout->open_box = queue_token(layout, kind, "", indent);
}

static void close_box(struct layout *layout)
{
  struct token *box = layout->open_box;
  queue_token(layout, END_OF_BOX, "", 0);
  measure_token(layout, box->last_break);
  measure_token(layout, box);
  layout->open_box = box->parent;
  if (layout->open_box == NULL) print_ready_tokens(layout);
}
