# find_package(cfscope) loads this file from an installed cfscope. It finds GMP, and defines cfscope::cfscope.
include(CMakeFindDependencyMacro)
list(APPEND CMAKE_MODULE_PATH ${CMAKE_CURRENT_LIST_DIR})
find_dependency(CfscopeGMP)
list(POP_BACK CMAKE_MODULE_PATH)
include(${CMAKE_CURRENT_LIST_DIR}/cfscopeTargets.cmake)
