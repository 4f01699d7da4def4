judge_layer(cli USES report LIBRARIES CLI11::CLI11 FOLDERS commands)

# A file commands/<name>.cpp defines <name>_command(), and needs no other mention.
file(GLOB command_files CONFIGURE_DEPENDS commands/*.cpp)
set(command_list)
foreach(file ${command_files})
  get_filename_component(name ${file} NAME_WE)
  string(APPEND command_list "JUDGE_COMMAND(${name}_command)\n")
endforeach()
file(CONFIGURE OUTPUT generated/command_list.inc CONTENT "${command_list}")
target_include_directories(judge_cli PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)

# CLI11 is slow to optimise and runs once.
set_source_files_properties(parsing.cpp PROPERTIES COMPILE_OPTIONS -O0)

add_executable(judge main.cpp)
set_target_properties(judge PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
target_link_libraries(judge PRIVATE judge_cli)
list(TRANSFORM JUDGE_LAYERS REPLACE "(.+)" "judge_\\1_includes" OUTPUT_VARIABLE include_checks)
add_dependencies(judge ${include_checks})
install(TARGETS judge DESTINATION bin)
