judge_layer(exchange USES judging LIBRARIES PkgConfig::yaml PkgConfig::md4c FOLDERS importing exporting)
judge_share(tables exchange/tables)
judge_share(templates exchange/templates)

# Like judge_share, but for any path, and with its CMake files.
function(judge_share_source source folder)
  get_filename_component(name ${source} NAME)
  file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/judge/${folder})
  file(CREATE_LINK ${source} ${PROJECT_BINARY_DIR}/share/judge/${folder}/${name} SYMBOLIC)
  if(IS_DIRECTORY ${source})
    install(DIRECTORY ${source} DESTINATION share/judge/${folder} USE_SOURCE_PERMISSIONS
            PATTERN tests EXCLUDE PATTERN __pycache__ EXCLUDE)
  else()
    install(FILES ${source} DESTINATION share/judge/${folder})
  endif()
endfunction()

# An autograder builds the judge from these, and an exported validator is made of some of them.
foreach(source CMakeLists.txt cmake judge)
  judge_share_source(${PROJECT_SOURCE_DIR}/${source} source)
endforeach()
judge_share_source(${PROJECT_SOURCE_DIR}/scripts/packages.sh source/scripts)
foreach(source CMakeLists.txt bundle.cpp)
  if(EXISTS ${PROJECT_SOURCE_DIR}/problems/${source})
    judge_share_source(${PROJECT_SOURCE_DIR}/problems/${source} exchange/juries)
  endif()
endforeach()

# A contest system has neither library, so a validator carries their headers.
find_path(JUDGE_FMT_HEADERS fmt/core.h REQUIRED)
find_path(JUDGE_JSON_HEADERS nlohmann/json.hpp REQUIRED)
judge_share_source(${JUDGE_FMT_HEADERS}/fmt exchange/libraries)
judge_share_source(${JUDGE_JSON_HEADERS}/nlohmann exchange/libraries)
