# Finds GMP and its C++ wrapper, and defines the target cfscope::gmp for them.
find_path(GMP_INCLUDE_DIR gmpxx.h)
find_library(GMP_LIBRARY gmp)
find_library(GMPXX_LIBRARY gmpxx)
include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(CfscopeGMP REQUIRED_VARS GMP_LIBRARY GMPXX_LIBRARY GMP_INCLUDE_DIR
  REASON_FAILURE_MESSAGE "Install GMP with its C++ wrapper (on Debian: libgmp-dev).")
if(CfscopeGMP_FOUND AND NOT TARGET cfscope::gmp)
  add_library(cfscope::gmp INTERFACE IMPORTED GLOBAL)
  target_include_directories(cfscope::gmp INTERFACE ${GMP_INCLUDE_DIR})
  target_link_libraries(cfscope::gmp INTERFACE ${GMPXX_LIBRARY} ${GMP_LIBRARY})
endif()
