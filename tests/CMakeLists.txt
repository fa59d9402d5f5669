add_executable(cfscope_longest_piece EXCLUDE_FROM_ALL bench/longest_piece.cpp)
target_link_libraries(cfscope_longest_piece PRIVATE cfscope)

if(EMSCRIPTEN)
  # GoogleTest from its sources, since a system's build of it is not wasm.
  set(CFSCOPE_GTEST_DIR /usr/src/googletest/googletest CACHE PATH "The source of GoogleTest")
  add_library(wasm_gtest STATIC ${CFSCOPE_GTEST_DIR}/src/gtest-all.cc ${CFSCOPE_GTEST_DIR}/src/gtest_main.cc)
  target_include_directories(wasm_gtest SYSTEM PUBLIC ${CFSCOPE_GTEST_DIR}/include PRIVATE ${CFSCOPE_GTEST_DIR})
  target_compile_definitions(wasm_gtest PUBLIC GTEST_HAS_PTHREAD=0)
  # MPFR, the judge of the random tests, is not built for wasm. There the engine must pass the tables and
  # the paper, and give the same traces as natively.
  add_executable(cfscope_tests engine/cases_test.cpp engine/paper_test.cpp engine/limits_test.cpp engine/number_test.cpp
                 engine/long_arithmetic_test.cpp)
  target_link_libraries(cfscope_tests PRIVATE cfscope wasm_gtest)
  target_link_options(cfscope_tests PRIVATE -O1 -sSINGLE_FILE=1 -sNODERAWFS=1 -sEXIT_RUNTIME=1)
  target_link_options(cfscope_longest_piece PRIVATE -sSINGLE_FILE=1 -sEXIT_RUNTIME=1)
else()
  find_package(GTest REQUIRED)
  find_library(MPFR_LIBRARY mpfr REQUIRED)
  add_library(cfscope_oracle STATIC support/oracle.cpp support/series_oracle.cpp support/judge.cpp support/reader.cpp
              support/verdict_oracle.cpp)
  target_include_directories(cfscope_oracle PUBLIC .)
  target_link_libraries(cfscope_oracle PUBLIC cfscope ${MPFR_LIBRARY})

  file(GLOB sources CONFIGURE_DEPENDS engine/*.cpp model/*.cpp)
  add_executable(cfscope_tests ${sources})
  target_link_libraries(cfscope_tests PRIVATE cfscope_model cfscope_oracle GTest::gtest_main)

  add_executable(cfscope_soak soak.cpp)
  target_link_libraries(cfscope_soak PRIVATE cfscope_oracle)
  add_executable(cfscope_step_rate bench/step_rate.cpp)
  target_link_libraries(cfscope_step_rate PRIVATE cfscope)
  add_executable(cfscope_arb_peer EXCLUDE_FROM_ALL bench/arb_peer.cpp)
  find_library(ARB_LIBRARY NAMES flint-arb arb)
  target_link_libraries(cfscope_arb_peer PRIVATE $<$<BOOL:${ARB_LIBRARY}>:${ARB_LIBRARY}> flint)
  add_subdirectory(../engine/examples examples EXCLUDE_FROM_ALL)

  # Without libFuzzer and ASan these are only listed, for the linter.
  add_library(cfscope_limb_cache OBJECT EXCLUDE_FROM_ALL support/limb_cache.cpp)
  target_link_libraries(cfscope_limb_cache PRIVATE cfscope)
  if(CFSCOPE_FUZZERS)
    add_executable(cfscope_fuzz fuzz/fuzz.cpp)
    target_link_libraries(cfscope_fuzz PRIVATE cfscope_limb_cache)
    target_link_libraries(cfscope_tests PRIVATE cfscope_limb_cache)
    target_link_options(cfscope_fuzz PRIVATE -fsanitize=fuzzer)
    foreach(target cfscope cfscope_model)
      target_compile_options(${target} PRIVATE -fsanitize=fuzzer-no-link)
    endforeach()
  else()
    add_library(cfscope_fuzz OBJECT EXCLUDE_FROM_ALL fuzz/fuzz.cpp)
  endif()
  target_include_directories(cfscope_fuzz PRIVATE .)
  target_link_libraries(cfscope_fuzz PRIVATE cfscope_model)
endif()
cfscope_batches(cfscope_tests)
target_include_directories(cfscope_tests PRIVATE . ../engine/src)
target_compile_definitions(cfscope_tests PRIVATE TESTS_DIR="${CMAKE_CURRENT_SOURCE_DIR}")
# Optimising the tests' own code would cost more than it saves. The linker keeps the first copy of each template that
# it meets, so the libraries' optimised ones come first.
target_compile_options(cfscope_tests PRIVATE -O0)
target_sources(cfscope_tests PRIVATE $<TARGET_OBJECTS:cfscope>)
if(NOT EMSCRIPTEN)
  target_sources(cfscope_tests PRIVATE $<TARGET_OBJECTS:cfscope_model>)
endif()
