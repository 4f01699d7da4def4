# The build folder has the shape of an installed tree (bin/, libexec/judge/, share/judge/), so the program
# finds its files in the same way in both.

add_compile_options(-Wall -Wextra -Wshadow -Wno-missing-field-initializers -ffp-contract=off)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # These give false alarms inside libstdc++ 12.
  add_compile_options(-Wno-restrict -Wno-maybe-uninitialized)
endif()
if(JUDGE_WERROR)
  add_compile_options(-Werror)
endif()

# What the engine and its tests are compiled with. Programs that run inside the sandbox go without.
add_library(judge_options INTERFACE)
if(JUDGE_SANITIZE)
  target_compile_options(judge_options INTERFACE -fsanitize=address,undefined -fno-sanitize-recover=all -g1)
  target_link_options(judge_options INTERFACE -fsanitize=address,undefined)
endif()
if(JUDGE_FUZZ)
  target_compile_options(judge_options INTERFACE -fsanitize=fuzzer-no-link)
endif()

function(judge_unity target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${JUDGE_UNITY} UNITY_BUILD_BATCH_SIZE ${JUDGE_UNIT_FILES})
  if(JUDGE_UNITY AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # It takes the included source files for headers.
    target_compile_options(${target} PRIVATE -Wno-subobject-linkage)
  endif()
endfunction()

# Makes a file or folder of the sources available as share/judge/<name>.
function(judge_share source name)
  set(link ${PROJECT_BINARY_DIR}/share/judge/${name})
  get_filename_component(parent ${link} DIRECTORY)
  if(IS_SYMLINK ${parent})
    message(FATAL_ERROR "share/judge/${name} would be inside a folder of the sources; give it another name")
  endif()
  file(MAKE_DIRECTORY ${parent})
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/${source} ${link} SYMBOLIC)
  if(IS_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/${source})
    install(DIRECTORY ${source}/ DESTINATION share/judge/${name} USE_SOURCE_PERMISSIONS
            PATTERN CMakeLists.txt EXCLUDE REGEX "/toolchain/languages/.*\\.cpp$" EXCLUDE
            PATTERN __pycache__ EXCLUDE REGEX "/problems/tests$" EXCLUDE)
  else()
    get_filename_component(folder share/judge/${name} DIRECTORY)
    install(FILES ${source} DESTINATION ${folder})
  endif()
endfunction()

# Puts an executable that the judge itself starts, or a library that it has loaded, into libexec/judge/.
function(judge_helper_program target)
  set(folder ${PROJECT_BINARY_DIR}/libexec/judge)
  set_target_properties(${target} PROPERTIES PREFIX "" RUNTIME_OUTPUT_DIRECTORY ${folder}
                        LIBRARY_OUTPUT_DIRECTORY ${folder})
  install(TARGETS ${target} DESTINATION libexec/judge)
  set_property(GLOBAL APPEND PROPERTY JUDGE_HELPER_PROGRAMS ${target})
endfunction()

# Defines the library judge_<layer> from the current folder. USES names the layers that it may include,
# with all that those use; the build fails on any other.
function(judge_layer layer)
  cmake_parse_arguments(arg "" "" "USES;LIBRARIES;FOLDERS" ${ARGN})
  set(files)
  foreach(folder "" ${arg_FOLDERS})
    cmake_path(APPEND CMAKE_CURRENT_SOURCE_DIR "${folder}" "*.[ch]pp" OUTPUT_VARIABLE pattern)
    file(GLOB found CONFIGURE_DEPENDS ${pattern})
    list(APPEND files ${found})
  endforeach()
  list(FILTER files EXCLUDE REGEX "/main\\.cpp$")

  set(allowed ${layer})
  foreach(used ${arg_USES})
    get_target_property(inherited judge_${used} JUDGE_ALLOWED_LAYERS)
    list(APPEND allowed ${inherited})
  endforeach()
  list(REMOVE_DUPLICATES allowed)
  set(stamp ${CMAKE_CURRENT_BINARY_DIR}/includes.checked)
  add_custom_command(
    OUTPUT ${stamp}
    COMMAND ${CMAKE_COMMAND} "-DALLOWED=${allowed}" "-DFILES=${files}" -DSTAMP=${stamp}
            -P ${PROJECT_SOURCE_DIR}/cmake/CheckIncludes.cmake
    DEPENDS ${files}
    COMMENT "Checking the includes of ${layer}"
    VERBATIM)

  # A target of its own: as a source of the library, it would make the layers compile one after another.
  add_custom_target(judge_${layer}_includes ALL DEPENDS ${stamp})

  add_library(judge_${layer} STATIC ${files})
  set_target_properties(judge_${layer} PROPERTIES JUDGE_ALLOWED_LAYERS "${allowed}" LINKER_LANGUAGE CXX)
  list(TRANSFORM arg_USES PREPEND judge_)
  target_include_directories(judge_${layer} PUBLIC ${PROJECT_SOURCE_DIR}/judge)
  target_link_libraries(judge_${layer} PUBLIC judge_options ${arg_USES} ${arg_LIBRARIES})
  judge_unity(judge_${layer})
endfunction()
