#include <doctest/doctest.h>

#include "base/decoding.hpp"
#include "base/printable.hpp"
#include "base/random.hpp"
#include "base/strings.hpp"
#include "base/utf8.hpp"

using namespace judge;
using namespace std::string_literals;

TEST_CASE("text reads the same however it was saved") {
    const std::string clean = "// résumé €\nint x;\n";
    const std::string windows = replace_all(clean, "\n", "\r\n");
    for (const Encoding& encoding : std::vector<Encoding>{{"UTF-8", ""},
                                                          {"UTF-8", "\xEF\xBB\xBF"},
                                                          {"UTF-16LE", "\xFF\xFE"},
                                                          {"UTF-16BE", "\xFE\xFF"},
                                                          {"UTF-16LE", ""},
                                                          {"UTF-16BE", ""},
                                                          {"UTF-32LE", "\xFF\xFE\0\0"s},
                                                          {"WINDOWS-1252", ""}}) {
        CAPTURE(encoding.charset);
        const std::string saved = encode(windows, encoding).value();
        CHECK(detect_encoding(saved).charset == encoding.charset);
        CHECK(decode_text(saved) == clean);
    }
    CHECK(decode_text("a\rb\r") == "a\nb\n");
    CHECK(decode_text("\"é\" // caf\xE9") == "\"é\" // café");
    CHECK_FALSE(encode("木", {"WINDOWS-1252", ""}));
}

TEST_CASE("the code page of a short comment is found") {
    const std::vector<std::pair<const char*, Words>> comments = {
        {"CP932", {"表", "合計の表", "入力を読む", "平均点を計算して表示する", "ソート可能"}},
        {"EUC-JP", {"入力を読む"}},
        {"GBK", {"求和", "输入数据", "计算平均值并输出", "請輸入一個整數"}},
        {"BIG5", {"成功", "輸入資料", "計算平均值並輸出"}},
        {"EUC-KR", {"합계", "입력을 받는다", "평균을 계산하여 출력한다"}},
        {"CP1251", {"сумма", "Да", "Введите число", "считаем среднее значение"}},
        {"KOI8-R", {"Введите число"}},
        {"CP866", {"Введите число"}},
        {"CP1252",
         {"café", "Größe über", "número não", "élève à côté de l’été", "“x” – y", "ação", "20°", "¿Qué año?",
          "it’s", "é\\n"}},
    };
    for (const auto& [charset, texts] : comments) {
        for (const std::string& text : texts) {
            const std::string source = "int main() {\n    // " + text + "\n    return 0;\n}\n";
            CHECK(decode_text(encode(source, {charset, ""}).value()) == source);
        }
    }
}

TEST_CASE("a declared code page counts only for text that is not Unicode") {
    CHECK(decode_text("\xB3", "iso8859_2") == "ł");
    CHECK(decode_text("ł", "iso8859_2") == "ł");
    CHECK(decode_text("caf\xE9", "no-such-page") == "café");
    CHECK(decode_text("caf\xE9", "utf-8") == "café");
}

TEST_CASE("any bytes decode, and print, as UTF-8 without control characters") {
    Random random(1);
    for (int round = 0; round < 2000; ++round) {
        std::string bytes = random.one_in(4) ? "\xFF\xFE" : "";
        for (auto left = random.below(12); left > 0; --left) bytes += static_cast<char>(random.below(256));
        REQUIRE(is_utf8(decode_text(bytes)));
        const std::string shown = printable(bytes);
        REQUIRE(is_utf8(shown));
        for (const char32_t point : to_code_points(shown)) {
            REQUIRE((point == '\n' || point == '\t' || (point >= 0x20 && point < 0x7F) || point >= 0xA0));
        }
    }
}

TEST_CASE("code points survive UTF-8, and malformed sequences are refused") {
    const std::u32string points = U"\x7F\x80\u07FF\u0800\uFFFF\U00010000\U0010FFFF";
    CHECK(to_code_points(to_utf8(points)) == points);
    CHECK(utf8_length(to_utf8(points)) == points.size());
    for (const char* malformed :
         {"\xC0\xAF", "\xE0\x80\xAF", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xE2\x82"}) {
        CHECK_FALSE(is_utf8(malformed));
    }
}

TEST_CASE("quoting shows white space and cuts between characters") {
    CHECK(quote("a \t\"\\\r\n\x1b") == R"("a \t\"\\\r\n\x1b")");
    CHECK(elide_middle("éééééééééé", 12) == "ééé...é");
}

TEST_CASE("a near miss gets a suggestion, and a far one none") {
    const std::vector<std::string> known{"run", "list", "encode-string", "decode-bits"};
    CHECK(did_you_mean("rnu", known) == "; did you mean 'run'?");
    CHECK(did_you_mean("Encode_String", known) == "; did you mean 'encode-string'?");
    CHECK(did_you_mean("decode", known) == "; did you mean 'decode-bits'?");
    CHECK(did_you_mean("banana", known).empty());
}

TEST_CASE("numbers are written for people") {
    CHECK(with_commas(INT64_MIN) == "-9,223,372,036,854,775,808");
    CHECK(with_commas(-100) == "-100");
    CHECK(size_text(1536) == "1.5 KiB");
    CHECK(size_text(4 << 20) == "4 MiB");
}

TEST_CASE("the random source gives the published SplitMix64 sequence") {
    Random random(0);
    CHECK(random.next() == 0xE220A8397B1DCDAFULL);
    CHECK(random.next() == 0x6E789E6AA1B965F4ULL);
}
