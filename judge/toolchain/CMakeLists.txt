judge_layer(toolchain USES value sandbox LIBRARIES ${CMAKE_DL_LIBS}
            FOLDERS table sources building running starters languages languages/*)
judge_share(table/languages.json languages.json)
judge_share(languages languages)

# Libraries that are loaded into the user's compiler.
foreach(library early_instantiation huge_pages)
  add_library(${library} MODULE building/gcc_libraries/${library}.cpp)
  target_link_options(${library} PRIVATE LINKER:--as-needed)
  judge_helper_program(${library})
  add_dependencies(judge_toolchain ${library})
endforeach()
