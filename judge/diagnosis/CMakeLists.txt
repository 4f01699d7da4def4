judge_layer(diagnosis USES judging)
