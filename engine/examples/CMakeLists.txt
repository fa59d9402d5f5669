# The examples, as a separate project that uses cfscope. It finds an installed cfscope or, with -DCFSCOPE_GIT=URL,
# fetches one from that repository.
cmake_minimum_required(VERSION 3.21)
project(cfscope_examples CXX)

if(CFSCOPE_GIT)
  include(FetchContent)
  FetchContent_Declare(cfscope GIT_REPOSITORY ${CFSCOPE_GIT} GIT_TAG main)
  FetchContent_MakeAvailable(cfscope)
elseif(NOT TARGET cfscope::cfscope)
  find_package(cfscope 1.0 REQUIRED)
endif()

foreach(example half_of_pi own_numbers own_series plain_algorithm)
  add_executable(${example} ${example}.cpp)
  target_link_libraries(${example} PRIVATE cfscope::cfscope)
endforeach()
