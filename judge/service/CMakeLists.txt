judge_layer(service USES classroom exchange)
