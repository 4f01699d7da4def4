judge_layer(base LIBRARIES fmt::fmt nlohmann_json::nlohmann_json PkgConfig::archive PkgConfig::sodium PkgConfig::uchardet
            Threads::Threads)
target_compile_definitions(judge_base PRIVATE JUDGE_VERSION="${PROJECT_VERSION}")
