judge_layer(problem USES toolchain)

# Juries draw their random numbers from the same source as the engine.
judge_share(../base/random.hpp include/base/random.hpp)

judge_share(templates new-problem)
