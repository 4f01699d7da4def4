judge_layer(toolchain USES value sandbox LIBRARIES ${CMAKE_DL_LIBS} FOLDERS families)
judge_share(languages.json languages.json)
judge_share(templates templates)
