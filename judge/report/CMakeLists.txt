judge_layer(report USES classroom LIBRARIES PkgConfig::md4c)

judge_share(templates report)
