// Asks Calcium whether two expressions, given in postfix as arguments, are equal. Prints "equal" or "unknown".
#include <calcium/ca.h>
#include <calcium/ca_vec.h>
#include <stdio.h>
#include <string.h>

typedef void (*Unary)(ca_t, const ca_t, ca_ctx_t);
typedef void (*Binary)(ca_t, const ca_t, const ca_t, ca_ctx_t);

static const struct {
  const char* name;
  Unary unary;
  Binary binary;
} kOperations[] = {{"neg", ca_neg, NULL},   {"sqrt", ca_sqrt, NULL}, {"exp", ca_exp, NULL},     {"log", ca_log, NULL},
                   {"sin", ca_sin, NULL},   {"cos", ca_cos, NULL},   {"tan", ca_tan, NULL},     {"asin", ca_asin, NULL},
                   {"acos", ca_acos, NULL}, {"atan", ca_atan, NULL}, {"floor", ca_floor, NULL}, {"ceil", ca_ceil, NULL},
                   {"abs", ca_abs, NULL},   {"sign", ca_sgn, NULL},  {"+", NULL, ca_add},       {"-", NULL, ca_sub},
                   {"*", NULL, ca_mul},     {"/", NULL, ca_div},     {"^", NULL, ca_pow}};

int main(int argc, char** argv) {
  const size_t count = sizeof kOperations / sizeof kOperations[0];
  ca_ctx_t context;
  ca_ctx_init(context);
  ca_ptr stack = _ca_vec_init(argc, context);
  ca_ptr top = stack;
  fmpq_t value;
  fmpq_init(value);
  for (int i = 1; i < argc; ++i) {
    size_t row = 0;
    while (row < count && strcmp(kOperations[row].name, argv[i]) != 0) ++row;
    if (row < count && kOperations[row].unary != NULL) {
      kOperations[row].unary(top, top, context);
    } else if (row < count) {
      kOperations[row].binary(top - 1, top - 1, top, context);
      --top;
    } else if (strcmp(argv[i], "pi") == 0) {
      ca_pi(++top, context);
    } else if (fmpq_set_str(value, argv[i], 10) == 0) {
      ca_set_fmpq(++top, value, context);
    } else {
      return 2;
    }
  }
  puts(ca_check_equal(top - 1, top, context) == T_TRUE ? "equal" : "unknown");
  return 0;
}
