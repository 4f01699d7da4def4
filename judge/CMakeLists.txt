set(JUDGE_LAYERS base value sandbox toolchain problem judging classroom exchange report cli)
foreach(layer ${JUDGE_LAYERS})
  add_subdirectory(${layer})
endforeach()

judge_share(sdk sdk)

if(JUDGE_TESTS)
  add_subdirectory(tests)
endif()
