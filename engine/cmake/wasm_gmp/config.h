/* What GMP needs to know about WebAssembly. */
#define HAVE_ALLOCA 1
#define HAVE_ALLOCA_H 1
#define HAVE_ATTRIBUTE_CONST 1
#define HAVE_ATTRIBUTE_MALLOC 1
#define HAVE_ATTRIBUTE_MODE 1
#define HAVE_ATTRIBUTE_NORETURN 1
#define HAVE_DOUBLE_IEEE_LITTLE_ENDIAN 1
#define HAVE_INTTYPES_H 1
#define HAVE_LIMB_LITTLE_ENDIAN 1
#define HAVE_MEMSET 1
#define HAVE_RAISE 1
#define HAVE_STDINT_H 1
#define HAVE_UINT_LEAST32_T 1
#define HAVE_UNISTD_H 1
#define SIZEOF_MP_LIMB_T 4
#define SIZEOF_UNSIGNED 4
#define SIZEOF_UNSIGNED_LONG 4
#define SIZEOF_UNSIGNED_SHORT 2
#define SIZEOF_VOID_P 4
#define WANT_FFT 1
#define WANT_TMP_ALLOCA 1

/* Limbs have 32 bits, and WebAssembly has 64-bit arithmetic. Without these, GMP multiplies limbs in four halves. */
#define umul_ppmm(high, low, a, b)                                      \
  do {                                                                  \
    unsigned long long cfscope_product = (unsigned long long)(a) * (b); \
    (high) = (unsigned long)(cfscope_product >> 32);                    \
    (low) = (unsigned long)cfscope_product;                             \
  } while (0)
#define udiv_qrnnd(quotient, remainder, high, low, divisor)                         \
  do {                                                                              \
    unsigned long long cfscope_dividend = (unsigned long long)(high) << 32 | (low); \
    unsigned long cfscope_divisor = (divisor);                                      \
    (quotient) = (unsigned long)(cfscope_dividend / cfscope_divisor);               \
    (remainder) = (unsigned long)(cfscope_dividend % cfscope_divisor);              \
  } while (0)
#define count_leading_zeros(count, x) ((count) = __builtin_clzl(x))
#define count_trailing_zeros(count, x) ((count) = __builtin_ctzl(x))
