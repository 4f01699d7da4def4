# Every bundled jury in one program, started as `judge-jury PROBLEM`. It is always one unit, because the JSON
# library costs more to compile than any jury.
file(GLOB juries CONFIGURE_DEPENDS */jury.cpp)
add_executable(judge-jury bundle.cpp ${juries})
set_target_properties(judge-jury PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_compile_definitions(judge-jury PRIVATE JUDGE_JURY_BUNDLE)
target_include_directories(judge-jury PRIVATE . ${PROJECT_SOURCE_DIR}/judge/sdk ${PROJECT_SOURCE_DIR}/judge)
target_link_libraries(judge-jury PRIVATE nlohmann_json::nlohmann_json)
# Loading the C++ library would be most of its start-up time.
target_link_options(judge-jury PRIVATE -static-libstdc++ -static-libgcc)
judge_helper_program(judge-jury)

if(JUDGE_TESTS)
  file(GLOB suites CONFIGURE_DEPENDS tests/test_*.py)
  foreach(suite ${suites})
    get_filename_component(name ${suite} NAME_WE)
    string(REPLACE "test_" "jury-" name ${name})
    add_test(NAME ${name} COMMAND ${JUDGE_PYTHON} -B -m pytest -q -p no:cacheprovider ${suite})
    set_tests_properties(${name} PROPERTIES LABELS jury TIMEOUT 1200 ENVIRONMENT JUDGE_BUILD=${PROJECT_BINARY_DIR})
  endforeach()
  add_dependencies(tests judge-jury)
endif()
