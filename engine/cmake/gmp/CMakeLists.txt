# Builds GMP from its portable C sources, for WebAssembly or Windows. GMP's own configure script and libtool take
# minutes, so they are not used. The config.h in this folder states what configure would find.
set(CFSCOPE_GMP_DIR "" CACHE PATH "The source of GMP 6.2 or 6.3")
if(NOT EXISTS ${CFSCOPE_GMP_DIR}/gmp-h.in)
  message(FATAL_ERROR "Set CFSCOPE_GMP_DIR to the source of GMP 6.2.1, or use ./build.sh, which fetches it.")
endif()
set(gmp ${CFSCOPE_GMP_DIR})
# Name the output folder after a hash of GMP's source path and of config.h. Generated tables and object files are then
# never reused with another GMP or other settings.
file(MD5 ${CMAKE_CURRENT_SOURCE_DIR}/config.h settings)
string(MD5 origin ${gmp}${settings})
set(made ${CMAKE_CURRENT_BINARY_DIR}/${origin})

# A limb is one word of a GMP integer. Limbs of 64 bits, rather than 32, halve the work of every sum and shift.
set(GMP_LIMB_BITS 64)
set(DEFN_LONG_LONG_LIMB "#define _LONG_LONG_LIMB 1")
set(GMP_NAIL_BITS 0)
set(LIBGMP_DLL 0)
set(HAVE_HOST_CPU_FAMILY_power 0)
set(HAVE_HOST_CPU_FAMILY_powerpc 0)
configure_file(${gmp}/gmp-h.in ${made}/include/gmp.h @ONLY)
configure_file(${gmp}/gmpxx.h ${made}/include/gmpxx.h COPYONLY)
# gmp-mparam.h gives the sizes of number at which GMP switches algorithm. Use those measured on the AMD K8, which has no
# special instructions for GMP to exploit.
configure_file(${gmp}/mpn/x86_64/k8/gmp-mparam.h ${made}/gmp-mparam.h COPYONLY)

# GMP generates its tables with small C programs. They must run during the build, so compile them with the build
# machine's own compiler.
find_program(CFSCOPE_HOST_CC NAMES cc gcc clang REQUIRED NO_CMAKE_FIND_ROOT_PATH)
function(make_table file generator)
  if(NOT EXISTS ${made}/${file})
    execute_process(COMMAND ${CFSCOPE_HOST_CC} -w ${gmp}/${generator}.c -o ${made}/${generator} -lm COMMAND_ERROR_IS_FATAL ANY)
    execute_process(COMMAND ${made}/${generator} ${ARGN} OUTPUT_VARIABLE table COMMAND_ERROR_IS_FATAL ANY)
    file(WRITE ${made}/${file} "${table}")
  endif()
endfunction()
make_table(fac_table.h gen-fac ${GMP_LIMB_BITS} 0)
make_table(fib_table.h gen-fib header ${GMP_LIMB_BITS} 0)
make_table(fib_table.c gen-fib table ${GMP_LIMB_BITS} 0)
make_table(mp_bases.h gen-bases header ${GMP_LIMB_BITS} 0)
make_table(mp_bases.c gen-bases table ${GMP_LIMB_BITS} 0)
make_table(jacobitab.h gen-jacobitab)
make_table(perfsqr.h gen-psqr ${GMP_LIMB_BITS} 0)
if(EXISTS ${gmp}/gen-sieve.c)
  make_table(sieve_table.h gen-sieve ${GMP_LIMB_BITS})
endif()

file(GLOB sources ${gmp}/mpn/generic/*.c ${gmp}/mpz/*.c ${gmp}/mpq/*.c ${gmp}/mp_*.c)
# Leave out the files that need assembly code, those that must be compiled once for each operation with a macro set, and
# those that the engine never calls.
list(FILTER sources EXCLUDE REGEX
  "/(sec_|logops_n|popham|udiv_w_sdiv|trialdiv|.*random|inp_|out_|jacobi|kron|lucnum|.*prime|millerrabin|stronglucas|powm)[^/]*$")
foreach(name assert errno extract-dbl invalid memory primesieve tal-reent)
  list(APPEND sources ${gmp}/${name}.c)
endforeach()
foreach(operation popcount hamdist)
  file(CONFIGURE OUTPUT ${made}/${operation}.c CONTENT "#define OPERATION_${operation} 1\n#include \"${gmp}/mpn/generic/popham.c\"\n")
  list(APPEND sources ${made}/${operation}.c)
endforeach()

list(APPEND sources ${made}/fib_table.c ${made}/mp_bases.c)

# emcc takes longer to start than to compile one of these files, so compile each folder's files in a single command.
set(folders ${sources})
list(TRANSFORM folders REPLACE "/[^/]*$" "")
list(REMOVE_DUPLICATES folders)
separate_arguments(flags NATIVE_COMMAND "${CMAKE_C_FLAGS} -O3 -w -D__GMP_WITHIN_GMP")
foreach(folder ${folders})
  cmake_path(GET folder FILENAME place)
  file(MAKE_DIRECTORY ${made}/${place})
  set(batch "")
  set(results "")
  foreach(source ${sources})
    cmake_path(GET source STEM name)
    if(source STREQUAL "${folder}/${name}.c")
      list(APPEND batch ${source})
      list(APPEND results ${made}/${place}/${name}.o)
    endif()
  endforeach()
  add_custom_command(OUTPUT ${results} WORKING_DIRECTORY ${made}/${place} COMMENT "Compiling ${folder}" VERBATIM
    COMMAND ${CMAKE_C_COMPILER} ${flags} -I${CMAKE_CURRENT_SOURCE_DIR} -I${made} -I${made}/include -I${gmp} -c ${batch}
    DEPENDS ${batch} config.h ${made}/include/gmp.h)
  list(APPEND objects ${results})
endforeach()

add_library(cfscope_gmp STATIC ${objects})
add_library(cfscope::gmp ALIAS cfscope_gmp)
set_target_properties(cfscope_gmp PROPERTIES LINKER_LANGUAGE C)
target_include_directories(cfscope_gmp SYSTEM PUBLIC ${made}/include)
