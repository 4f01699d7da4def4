judge_layer(classroom USES diagnosis LIBRARIES PkgConfig::yaml FOLDERS intake gradebook similarity results)
