set(JUDGE_LAYERS base value sandbox toolchain problem judging classroom exchange report cli)
foreach(layer ${JUDGE_LAYERS})
  if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/${layer}/CMakeLists.txt)
    add_subdirectory(${layer})
  endif()
endforeach()

judge_share(sdk sdk)

if(JUDGE_TESTS)
  add_subdirectory(tests)
endif()
