judge_layer(sandbox USES base LIBRARIES PkgConfig::seccomp)
judge_share(tables sandbox)

# A program's peak memory starts from that of the process that spawns it, so the worker is small: it uses
# none of the judge's libraries, and is static where the machine can link that way.
file(GLOB worker_sources CONFIGURE_DEPENDS worker/*.cpp)
list(FILTER worker_sources EXCLUDE REGEX "/fork_library\\.cpp$")
add_executable(sandbox-worker ${worker_sources} protocol.cpp)
include(CheckLinkerFlag)
check_linker_flag(CXX -static JUDGE_CAN_LINK_STATICALLY)
if(JUDGE_CAN_LINK_STATICALLY)
  target_link_options(sandbox-worker PRIVATE -static LINKER:--gc-sections)
endif()

add_library(sandbox-fork MODULE worker/fork_library.cpp worker/confinement.cpp)
set_target_properties(sandbox-fork PROPERTIES CXX_VISIBILITY_PRESET hidden)
target_link_options(sandbox-fork PRIVATE LINKER:--as-needed LINKER:-z,now)

foreach(helper sandbox-worker sandbox-fork)
  target_include_directories(${helper} PRIVATE ${PROJECT_SOURCE_DIR}/judge)
  judge_unity(${helper})
  judge_helper_program(${helper})
  add_dependencies(judge_sandbox ${helper})
endforeach()
