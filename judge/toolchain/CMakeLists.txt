judge_layer(toolchain USES value sandbox FOLDERS families)
judge_share(languages.json languages.json)
judge_share(templates templates)
