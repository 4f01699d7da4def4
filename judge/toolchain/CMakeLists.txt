judge_layer(toolchain USES value sandbox LIBRARIES ${CMAKE_DL_LIBS} FOLDERS families)
judge_share(languages.json languages.json)
judge_share(templates templates)

# Libraries that are loaded into the user's compiler.
foreach(aid early_instantiation huge_pages)
  add_library(${aid} MODULE aids/${aid}.cpp)
  target_link_options(${aid} PRIVATE LINKER:--as-needed)
  judge_helper_program(${aid})
  add_dependencies(judge_toolchain ${aid})
endforeach()
