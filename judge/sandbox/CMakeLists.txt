judge_layer(sandbox USES base)
