#include <doctest/doctest.h>

#include "workshop.hpp"

namespace judge::toolchain::tests {
namespace {

/// One program misbehaves in the way that its input names, so that one compile serves several checks.
class Misbehaving {
public:
    explicit Misbehaving(SourceFile file, BuildMode mode = BuildMode::normal) {
        BuildRequest request = request_for({std::move(file)});
        request.mode = mode;
        program_ = must_build(request);
    }

    void check(const char* way, Ending ending, const std::string& message,
               CaseLimits limits = patient) const {
        const Execution execution = program_->run(value::Value(way), limits);
        INFO(std::string(way), ": ", execution.message, "\n", execution.log.substr(0, 1500));
        CHECK(execution.ending == ending);
        CHECK_HAS(execution.message, message);
    }

    /// Endless recursion may reach the memory limit before the end of the stack.
    void check_overflow(const char* way) const {
        const Execution execution = program_->run(value::Value(way), {patient.time, 64 * mib});
        CHECK_MESSAGE(execution.cause == Cause::stack_overflow, execution.message,
                      execution.log.substr(0, 1500));
    }

    /// `s`mall, `d`eep, `f`illing memory, and asking for a `h`uge block.
    void check_memory() const {
        check("s", Ending::answered, "");
        check("d", Ending::answered, "");

        check("f", Ending::memory_limit, "memory");
        check("h", Ending::memory_limit, "memory");
    }

private:
    std::shared_ptr<const Program> program_;
};

TEST_CASE("C++ endings") {
    const Misbehaving program({"a.cpp", R"(#include <unistd.h>
        #include <cstdio>
        #include <cstdlib>
        #include <vector>
        int* volatile nowhere;
        long down(long n) { volatile long here = n; return n == 0 ? 0 : down(n - 1) + here; }
        void fill(std::size_t size) { std::vector<char> all(size, 1); std::printf("%p", all.data()); }
        int main() {
            switch (const int way = std::getchar()) {
            case 'd': return down(1000000) == 0;
            case 'r': return down(-1);
            case 'f': fill(512 << 20); break;
            case 'h': fill(100ul << 30); break;
            case 'n': return *nowhere;
            case 't': return std::vector<int>().at(way);
            case '3': return 3;
            case 'i': sleep(30); break;
            case 'l': while (nowhere == nullptr) {} break;
            case 'o': for (int i = 0; i < 1000000; ++i) std::puts("more"); break;
            }
        })"});
    const CaseLimits brief{std::chrono::milliseconds(100)};
    program.check_memory();
    program.check_overflow("r");
    program.check("n", Ending::crashed, "segmentation fault (SIGSEGV)");
    program.check("t", Ending::crashed, "uncaught exception: std::out_of_range: vector");
    program.check("3", Ending::crashed, "exit status 3");
    program.check("i", Ending::time_limit, "idle", brief);
    program.check("l", Ending::time_limit, "took more than the limit of 0.1 s", brief);
    program.check("o", Ending::output_limit, "1 MiB", {patient.time, patient.memory, mib});
}

TEST_CASE("a global array counts as it is used, however large") {
    const auto with_array = [](const std::string& size) {
        return Misbehaving({"a.c", "int getchar(void); volatile char all[" + size +
                                       "];\n"
                                       "int main() { if (getchar() == 'f') for (long i = 0; i < sizeof all; "
                                       "i += 4096) all[i] = 1; }"});
    };
    const Misbehaving large = with_array("512L << 20");
    large.check("s", Ending::answered, "");
    large.check("f", Ending::memory_limit, "256 MiB");
    with_array("100L << 30").check("f", Ending::memory_limit, "256 MiB");
    Misbehaving({"a.cpp",
                 "volatile char a[3L << 30], b[3L << 30];\nint main() { for (long i = 0; i < 3L << 30; i += "
                 "4096) a[i] = b[i] = 1; }"})
        .check("", Ending::memory_limit, "256 MiB");
}

TEST_CASE("debug builds show the user's line") {
    const Misbehaving cpp({"my sol.cpp", R"(#include <cstdio>
        #include <vector>
        int main() {
            const int way = std::getchar();
            std::vector<int> all(3);
            if (way == 'p') return all.data()[3];
            if (way == 'i') return all[3];
            if (way == 'o') return way + 2147483647;
        })"},
                          BuildMode::debug);
    cpp.check("s", Ending::answered, "");
    cpp.check("p", Ending::crashed, "memory error at my sol.cpp:6: heap-buffer-overflow");
    cpp.check("i", Ending::crashed, "failed assertion at my sol.cpp:7:");
    cpp.check("o", Ending::crashed, "undefined behaviour at my sol.cpp:8: signed integer overflow");
    Misbehaving(
        {"it's.c", "#include <stdlib.h>\nint main() { char* volatile p = malloc(1); free(p);\nreturn *p; }"},
        BuildMode::debug)
        .check("", Ending::crashed, "memory error at it's.c:3: heap-use-after-free");
}

TEST_CASE("Python endings") {
    const Misbehaving program({"a.py", R"(
def down(n): return n and down(n - 1)
way = input()
if way == "d": down(100000)
if way == "r": down(-1)
if way == "f": x = [1] * (64 << 20)
if way == "h": x = [1] * (100 << 30)
if way == "t": raise ValueError("two\nlines")
assert way != "a", "it is a"
if way == "3": quit(3)
)"});
    program.check_memory();
    program.check_overflow("r");
    program.check("t", Ending::crashed, "uncaught exception at a.py:8: ValueError: two");
    program.check("a", Ending::crashed, "failed assertion at a.py:9: AssertionError: it is a");
    program.check("3", Ending::crashed, "exit status 3");
}

TEST_CASE("Java endings") {
    const Misbehaving program({"a.java", R"(public class Endings {
        static long down(long n) { return n == 0 ? 0 : down(n - 1) + n; }
        public static void main(String[] arguments) throws Exception {
            int way = System.in.read();
            if (way == 't') throw new IllegalStateException("it is t");
            if (way == 'd') down(1000000);
            if (way == 'r') down(-1);
            var all = new java.util.ArrayList<long[]>();
            for (int i = 0; i < (way == 'f' ? 512 : way == 'm' ? 200 : 0); i++) all.add(new long[1 << 17]);
            if (way == 'h') all.add(new long[2000000000]);
            if (way == 'b') java.util.Arrays.fill(new long[200 << 17], 1);
            for (int i = 0; way == 'g' && i < 1000; i++) all = new java.util.ArrayList<>(java.util.List.of(new long[1 << 17]));
        } })"});
    program.check_memory();
    program.check_overflow("r");
    for (const char* within_the_limit : {"m", "b", "g"})
        program.check(within_the_limit, Ending::answered, "");
    program.check("t", Ending::crashed,
                  "uncaught exception at a.java:5: java.lang.IllegalStateException: it is t");
}

TEST_CASE("an exception that ends a worker thread is a crash") {
    const BuildRequest request =
        request_for({{"a.py", "import threading\nthreading.Thread(target=lambda: 1 / 0).start()"}},
                    Style::program, signature_of("n: int -> int"));
    const Execution execution =
        must_build(request)->run(value::Value(value::Value::Items{value::Value(std::int64_t{1})}), patient);
    CHECK(execution.ending == Ending::crashed);
    CHECK_HAS(execution.message, "at a.py:2: ZeroDivisionError");
}

TEST_CASE("JavaScript endings") {
    const Misbehaving program({"a.js", R"(const way = require('fs').readFileSync('/dev/stdin', 'utf8');
        const down = (n) => (n === 0 ? 0 : down(n - 1) + n);
        if (way === 't') throw new RangeError('it is t');
        if (way === 'd') down(1000000);
        if (way === 'r') down(-1);
        const all = [];
        for (let i = 0; i < {f: 512, m: 180}[way]; i++) all.push(new Array(1 << 17).fill(0.5));
        if (way === 'h') new Uint8Array(new ArrayBuffer(100 * 2 ** 30)).fill(1);)"});
    program.check_memory();
    program.check_overflow("r");
    program.check("m", Ending::answered, "");
    program.check("t", Ending::crashed, "uncaught exception at a.js:3: RangeError: it is t");
}

TEST_CASE("Rust endings") {
    const Misbehaving program({"a.rs", R"(use std::io::Read;
        fn down(n: i64) -> i64 { if n == 0 { 0 } else { let x = down(n - 1); unsafe { std::ptr::read_volatile(&x) + n } } }
        fn fill(size: usize) -> i64 { println!("{:p}", vec![1u8; size].as_ptr()); 0 }
        fn main() {
            let way = std::io::stdin().bytes().next().unwrap().unwrap();
            if way == b't' { panic!("it is t"); }
            println!("{}", match way { b'd' => down(1000000), b'r' => down(-1), b'f' => fill(512 << 20), b'h' => fill(100 << 30), _ => 0 });
        })"});
    program.check_memory();
    program.check_overflow("r");
    program.check("t", Ending::crashed, "panic at a.rs:6: it is t");
}

TEST_CASE("Go endings") {
    const Misbehaving program({"sol_windows_test.go", R"(package main
        import "fmt"
        func down(n int) int { if n == 0 { return 0 }; return down(n-1) + n }
        func fill(size int) []byte { all := make([]byte, size); for i := 0; i < size; i += 4096 { all[i] = 1 }; return all }
        func main() {
            var way string
            fmt.Scan(&way)
            switch way {
            case "t": fmt.Println(way[len(way)])
            case "d": down(1000000)
            case "r": down(-1)
            case "f": fill(512 << 20)
            case "h": fill(100 << 30)
            case "g": kept := fill(180 << 20); for i := 0; i < 1000; i++ { fill(1 << 20) }; fmt.Println(kept[0])
            }
        })"});
    program.check_memory();
    program.check("r", Ending::memory_limit, "memory");  // its stacks are on the heap
    program.check("g", Ending::answered, "");
    program.check("t", Ending::crashed, "panic at sol_windows_test.go:9: runtime error: index out of range");
}

}  // namespace
}  // namespace judge::toolchain::tests
