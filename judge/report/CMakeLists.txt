judge_layer(report USES service LIBRARIES PkgConfig::md4c)

judge_share(templates report)
