# The distribution's Python is the one that has pytest.
find_program(JUDGE_PYTHON python3 PATHS /usr/bin NO_DEFAULT_PATH)

# Defines bin/test-<name> and the test unit-<name>, from the sources that follow `library`.
function(judge_unit_tests name library)
  add_executable(test-${name} EXCLUDE_FROM_ALL ${ARGN})
  set_target_properties(test-${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
  target_link_libraries(test-${name} PRIVATE ${library} judge_test_main)
  judge_unity(test-${name})
  get_property(helper_programs GLOBAL PROPERTY JUDGE_HELPER_PROGRAMS)
  add_dependencies(test-${name} judge_test_main ${helper_programs})
  add_dependencies(tests test-${name})
  add_test(NAME unit-${name} COMMAND test-${name})
  set_tests_properties(unit-${name} PROPERTIES LABELS unit)
endfunction()

# Makes each <folder>/test_<name>.py the test <label>-<name>. The names after SLOW also get the label `slow`:
# they take minutes or need heavy packages, and only `scripts/test --all` runs them.
function(judge_pytest_suites label folder)
  cmake_parse_arguments(arg "" "" "SLOW" ${ARGN})
  file(GLOB suites CONFIGURE_DEPENDS ${folder}/test_*.py)
  foreach(suite ${suites})
    get_filename_component(name ${suite} NAME_WE)
    string(REGEX REPLACE "^test_" "" name ${name})
    set(labels ${label})
    if(name IN_LIST arg_SLOW)
      list(APPEND labels slow)
    endif()
    add_test(NAME ${label}-${name} COMMAND ${JUDGE_PYTHON} -B -m pytest -q -p no:cacheprovider ${suite})
    set_tests_properties(${label}-${name} PROPERTIES LABELS "${labels}" TIMEOUT 2400
                         ENVIRONMENT JUDGE_BUILD=${PROJECT_BINARY_DIR})
  endforeach()
endfunction()
