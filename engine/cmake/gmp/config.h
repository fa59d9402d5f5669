/* The settings for building GMP for WebAssembly and 64-bit Windows, in place of those that its configure would find. */
#define HAVE_ALLOCA 1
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
#define SIZEOF_MP_LIMB_T 8
#define SIZEOF_UNSIGNED 4
#define SIZEOF_UNSIGNED_LONG 4
#define SIZEOF_UNSIGNED_SHORT 2
#define SIZEOF_VOID_P __SIZEOF_POINTER__
#define WANT_FFT 1
#define WANT_TMP_ALLOCA 1

#ifdef __wasm__
/* umul_ppmm sets `high` and `low` to the two halves of the 128-bit product a * b. WebAssembly has no instruction for
   the high half, so it is built from four products of 32-bit halves. None of the sums can overflow 64 bits. */
#define umul_ppmm(high, low, a, b)                                                                              \
  do {                                                                                                          \
    unsigned long long cfscope_a = (a), cfscope_b = (b), cfscope_mask = 0xffffffff;                             \
    unsigned long long cfscope_0 = (cfscope_a & cfscope_mask) * (cfscope_b & cfscope_mask);                     \
    unsigned long long cfscope_1 = (cfscope_a >> 32) * (cfscope_b & cfscope_mask) + (cfscope_0 >> 32);          \
    unsigned long long cfscope_2 = (cfscope_a & cfscope_mask) * (cfscope_b >> 32) + (cfscope_1 & cfscope_mask); \
    (high) = (cfscope_a >> 32) * (cfscope_b >> 32) + (cfscope_1 >> 32) + (cfscope_2 >> 32);                     \
    (low) = cfscope_a * cfscope_b;                                                                              \
  } while (0)
#define count_leading_zeros(count, x) ((count) = __builtin_clzll(x))
#define count_trailing_zeros(count, x) ((count) = __builtin_ctzll(x))
#endif
