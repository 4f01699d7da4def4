#pragma once

#include <map>
#include <string>

std::map<char, std::string> build_code(const std::string& text);
