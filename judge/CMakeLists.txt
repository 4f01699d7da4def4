set(JUDGE_LAYERS base value sandbox toolchain problem judging diagnosis classroom exchange service report cli)
foreach(layer ${JUDGE_LAYERS})
  add_subdirectory(${layer})
endforeach()

# These layers spend their time waiting for others, so a quicker build is worth more than quicker code.
if(CMAKE_CXX_FLAGS_RELEASE STREQUAL "-O2")
  foreach(layer classroom exchange service report cli)
    target_compile_options(judge_${layer} PRIVATE $<$<CONFIG:Release>:-O1>)
  endforeach()
endif()

judge_share(sdk sdk)

if(JUDGE_TESTS)
  add_subdirectory(tests)
endif()
