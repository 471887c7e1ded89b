// How C spells Catala's names, and the names that C, its library, GMP and the run time have taken.
import type { Module } from "../../resolve/declarations";
import type { NameContext, Naming, Role } from "../names";
import { identifier, pascalCase, snakeCase } from "../spelling";

export const C_NAMING: Naming = {
  spell(role, name, context) {
    const spelled = spell(role, name, context);
    // A suffix would not take a name out of a reserved family.
    return RESERVED_FAMILIES.test(spelled) ? `my_${spelled}` : spelled;
  },
  spaces: {
    ...{ type: "file", case: "file", scope: "file", "input-type": "file", toplevel: "file" },
    ...{ helper: "file", local: "file", field: "owner", input: "owner" },
  },
  isReserved(name, role, module) {
    if (KEYWORDS_AND_MACROS.has(name) || /^[A-Z0-9_]+_(MAX|MIN|BIT|WIDTH)$/.test(name)) return true;
    if (role === "field" || role === "input") return false;
    if (GENERATED.has(name) || name === `${prefixOf(module)}loc` || /^[a-z0-9_]+[a-z0-9]_t$/.test(name)) return true;
    // A local may hide a function that generated code never calls.
    return role !== "local" && LIBRARY.has(name);
  },
};

export function prefixOf(module: Module): string {
  return module.name === undefined ? "" : `${pascalCase(module.name)}__`;
}

/** Other modules can use even a private type, so only private functions go without the prefix. */
function spell(role: Role, name: string, { module, isExported, owner }: NameContext): string {
  const prefix = prefixOf(module);
  switch (role) {
    case "type":
      return (module.types.get(name)?.kind === "external" ? prefix.slice(0, -1) : prefix) + identifier(name);
    case "field":
      return prefix + identifier(name);
    case "input-type":
    case "input":
      return `${prefix}${identifier(name)}_in`;
    case "case":
      return `${owner}__${identifier(name).toUpperCase()}`;
    case "scope":
    case "toplevel":
      return (isExported ? prefix : "") + snakeCase(name);
    case "helper":
      return snakeCase(name);
    case "local":
      return identifier(name);
  }
}

function words(text: string): ReadonlySet<string> {
  return new Set(text.trim().split(/\s+/));
}

const RESERVED_FAMILIES =
  /^(catala_|CATALA_|Catala_lang_|dc_|DC_|DATES_CALC_|gmp_|GMP_|mp[zqfn]?_|MP[ZQFN]?_|va_|o_(add|sub|mult|div|minus|round|to[a-z]+)_)/;

/** Of every edition of C, and of the headers that generated code includes, on each system. */
const KEYWORDS_AND_MACROS = words(`
  alignas alignof asm auto bool break case char const constexpr continue default do double else enum extern false float
  for goto if inline int long nullptr register restrict return short signed sizeof static static_assert struct switch
  thread_local true typedef typeof typeof_unqual union unsigned void volatile while
  assert complex errno i386 linux mips near far offsetof pascal cdecl sparc stderr stdin stdout sun unix unreachable
  BUFSIZ EOF NULL NZERO L_ctermid L_cuserid L_tmpnam P_tmpdir SEEK_CUR SEEK_DATA SEEK_END SEEK_HOLE SEEK_SET PIPE_BUF
  MAX_CANON MAX_INPUT WIN32 WIN64 WINNT CLOSURE_ENV`);

/** What generated code and the run time's header use outside their reserved families. */
const GENERATED = words(`
  cached closure_env input loc main embed register_error_handler set_max_decimals tuple_element EXTERNAL
  o_and o_or o_xor o_concat o_length`);

/** What the headers declare, what compilers build in, and what a function of the same name would replace at link time. */
const LIBRARY = words(`
  FILE asprintf clearerr ctermid cuserid dprintf fclose fdopen feof ferror fflush fgetc fgetln fgetpos fgets fileno
  flockfile fmemopen fopen fprintf fpurge fputc fputs fread freopen fscanf fseek fseeko fsetpos ftell ftello
  ftrylockfile funlockfile fwrite getc getc_unlocked getchar getchar_unlocked getdelim getline gets getw open_memstream
  pclose perror popen printf putc putc_unlocked putchar putchar_unlocked puts putw remove rename renameat rewind scanf
  setbuf setbuffer setlinebuf setvbuf snprintf sprintf sscanf tempnam tmpfile tmpnam ungetc unlink vasprintf vdprintf
  vfprintf vfscanf vprintf vscanf vsnprintf vsprintf vsscanf
  abort abs aligned_alloc alloca atexit atof atoi atol bsearch calloc div exit free getenv imaxabs labs ldiv llabs malloc
  memalign posix_memalign qsort rand random realloc srand strtod strtol strtoul system valloc
  bcmp bcopy bzero ffs index memchr memcmp memcpy memmove mempcpy memset rindex stpcpy stpncpy strcasecmp strcat strchr
  strcmp strcoll strcpy strcspn strdup strerror strfmon strftime strlen strncasecmp strncat strncmp strncpy strndup
  strnlen strpbrk strrchr strspn strstr strtok
  isalnum isalpha isascii isblank iscntrl isdigit isgraph islower isprint ispunct isspace isupper isxdigit toascii
  tolower toupper
  acos acosh asin asinh atan atan2 atanh cabs carg cbrt ceil cimag conj copysign cos cosh creal drem erf erfc exp exp10
  exp2 expm1 fabs fdim finite floor fma fmax fmin fmod frexp gamma hypot ilogb isinf isnan j0 j1 jn ldexp lgamma llrint
  llround log log10 log1p log2 logb lrint lround modf nan nearbyint nextafter pow pow10 remainder remquo rint round
  roundeven scalb scalbn signbit significand sin sincos sinh sqrt tan tanh tgamma trunc y0 y1 yn
  clock close execl execv fork gettext localeconv longjmp mmap munmap nl_langinfo obstack_vprintf open raise read
  setjmp setlocale signal time write`);
