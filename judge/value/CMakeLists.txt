judge_layer(value USES base)
