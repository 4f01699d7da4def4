judge_layer(judging USES problem)
