judge_layer(classroom USES judging LIBRARIES PkgConfig::yaml)
