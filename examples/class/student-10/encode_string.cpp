#include <map>
#include <string>

struct Encoding {
    std::map<char, std::string> codes;
    std::string bits;
};

Encoding encode_string(const std::string& text) {
    Encoding answer;
    for (char c : text) answer.codes[c] = codeword(c);
    return answer;
}
