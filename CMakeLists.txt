cmake_minimum_required(VERSION 3.22)
set(CMAKE_CXX_FLAGS_RELEASE "-O2" CACHE STRING "Flags of a release build")
project(judge VERSION 1.0.0 DESCRIPTION "An exercise judge kit" LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

option(JUDGE_TESTS "Define the tests (built by the target `tests`)" ON)
option(JUDGE_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)
option(JUDGE_FUZZ "Build the libFuzzer target (needs clang)" OFF)
option(JUDGE_UNITY "Compile several files as one unit: a much quicker cold build" ON)
set(JUDGE_UNIT_FILES 0 CACHE STRING "The most files in one unit, or 0 for a whole layer")
option(JUDGE_WERROR "Treat compiler warnings as errors" OFF)

include(cmake/Libraries.cmake)
include(cmake/Targets.cmake)

if(JUDGE_TESTS)
  enable_testing()
  add_custom_target(tests)
  include(cmake/Tests.cmake)
endif()

# The bundled kit is installed with the program.
foreach(folder problems solutions testdata)
  judge_share(${folder} kit/${folder})
endforeach()

add_subdirectory(judge)
# An exported autograder carries only what it needs of these.
foreach(folder problems packaging)
  if(EXISTS ${PROJECT_SOURCE_DIR}/${folder}/CMakeLists.txt)
    add_subdirectory(${folder})
  endif()
endforeach()
