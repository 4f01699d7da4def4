// Follows the user's text, so it includes nothing and names nothing of the library: each codec takes whatever
// type behaves as it needs. It is C++17, for users who lower the standard.

namespace judge_harness {

using Size = decltype(sizeof 0);

long read_descriptor(int, void*, Size) __asm__("__read");
long write_descriptor(int, const void*, Size) __asm__("__write");
[[noreturn]] void exit_now(int) __asm__("_exit");

constexpr Size capacity = 1 << 16;
static char buffer[capacity];
static Size at, filled;

__attribute__((noinline)) static void take(void* target, Size size) {
    char* bytes = static_cast<char*>(target);
    while (size > 0) {
        if (at == filled) {
            const long count = read_descriptor(0, buffer, capacity);
            if (count <= 0) {
                static const char message[] =
                    "In function style the input is in the parameters: do not read stdin.\n";
                write_descriptor(2, message, sizeof message - 1);
                exit_now(1);
            }
            at = 0;
            filled = count;
        }
        const Size part = size < filled - at ? size : filled - at;
        __builtin_memcpy(bytes, buffer + at, part);
        at += part, bytes += part, size -= part;
    }
}

__attribute__((noinline)) static void flush() {
    for (Size done = 0; done < at;) {
        const long count = write_descriptor(3, buffer + done, at - done);
        if (count <= 0) exit_now(1);
        done += count;
    }
    at = 0;
}

__attribute__((noinline)) static void give(const void* source, Size size) {
    const char* bytes = static_cast<const char*>(source);
    while (size > 0) {
        if (at == capacity) flush();
        const Size part = size < capacity - at ? size : capacity - at;
        __builtin_memcpy(buffer + at, bytes, part);
        at += part, bytes += part, size -= part;
    }
}

template <class T>
T take_as() {
    T bits;
    judge_harness::take(&bits, sizeof bits);
    return bits;
}

template <class T>
void give_as(T bits) {
    judge_harness::give(&bits, sizeof bits);
}

template <Size size>
[[noreturn]] void refuse(const char (&message)[size]) {
    give(message, size - 1);
    give_as<unsigned>(size - 1);
    give_as('U');
    flush();
    exit_now(0);
}

__attribute__((noinline, unused)) static void note_narrowing() {
    static const char message[] = "judge: an input does not fit the parameter's type; use long long\n";
    static bool said;
    if (!said) write_descriptor(2, message, sizeof message - 1);
    said = true;
}

// Overloads that take an int are preferred to those that take a long.
constexpr int best = 0;

struct Scalar_int {
    template <class T>
    static void get(T& target) {
        const long long number = take_as<long long>();
        target = static_cast<T>(number);
        if (static_cast<long long>(target * 1) != number) note_narrowing();
    }
    template <class T>
    static void put(const T& source) {
        const long long number = source + source % 1;
        if (static_cast<T>(number) != source || (number < 0) != (source < 0)) {
            refuse("returned a number that does not fit in 64 bits, expected an int");
        }
        give_as(number);
    }
};

struct Scalar_float {
    template <class T>
    static void get(T& target) {
        static_assert(static_cast<T>(0.5) * 2 == 1);
        target = take_as<double>();
    }
    template <class T>
    static void put(const T& source) {
        give_as<double>(source);
    }
};

struct Scalar_bool {
    template <class T>
    static void get(T& target) {
        target = static_cast<T>(take_as<char>() != 0);
    }
    template <class T>
    static void put(const T& source) {
        give_as<char>(source + source % 1 != 0);
    }
};

struct Scalar_char {
    template <class T>
    static void get(T& target) {
        target = static_cast<T>(take_as<char>());
    }
    template <class T>
    static void put(const T& source) {
        if (source + source % 1 > 255 || source < -128)
            refuse("returned a number, expected an ASCII character");
        give_as<char>(source);
    }
};

struct Scalar_string {
    template <class T>
    static auto get(T& target, Size size, int) -> decltype(target.resize(size), target.c_str(), void()) {
        static_assert(sizeof target[0] == 1);
        target.resize(size);
        judge_harness::take(&target[0], size);
    }
    template <class T>
    static void get(T& view, Size size, long) {
        char* bytes = new char[size];
        take(bytes, size);
        view.remove_prefix(0);
        view = T(bytes, size);
    }
    template <class T>
    static void get(T& target) {
        get(target, take_as<unsigned>(), best);
    }
    template <class T>
    static auto put(const T& source) -> decltype(source.data(), void()) {
        static_assert(sizeof source[0] == 1);
        give_as<unsigned>(source.size());
        judge_harness::give(source.data(), source.size());
    }
    static void put(const char* source) {
        if (source == nullptr) refuse("returned a null pointer, expected a string");
        Size size = 0;
        while (source[size] != 0) ++size;
        give_as<unsigned>(size);
        give(source, size);
    }
};

template <class Item>
struct List {
    template <class T>
    static auto make_room(T& target, Size count, int) -> decltype(target.reserve(count)) {
        target.reserve(count);
    }
    template <class T>
    static void make_room(T&, Size, long) {}

    template <class T>
    static void get(T& target) {
        const Size count = take_as<unsigned>();
        make_room(target, count, best);
        for (Size index = 0; index < count; ++index) {
            typename T::value_type item{};
            Item::get(item);
            target.push_back(static_cast<typename T::value_type&&>(item));
        }
    }
    template <class T>
    static void put(const T& source) {
        give_as<unsigned>(source.size());
        for (const typename T::value_type& item : source) Item::put(item);
    }
};

template <class Key, class Mapped>
struct Map {
    template <class T>
    static void get(T& target) {
        for (Size count = take_as<unsigned>(); count > 0; --count) {
            typename T::key_type key{};
            Key::get(key);
            Mapped::get(target[key]);
        }
    }
    template <class T>
    static void put(const T& source) {
        give_as<unsigned>(source.size());
        for (const auto& entry : source) {
            Key::put(entry.first);
            Mapped::put(entry.second);
        }
    }
};

template <class Item>
struct Optional {
    template <class T>
    static void get(T& target) {
        target.reset();
        if (take_as<char>() == 0) return;
        typename T::value_type item{};
        Item::get(item);
        target = static_cast<typename T::value_type&&>(item);
    }
    template <class T>
    static auto put(const T& source, int) -> decltype(source.has_value(), void()) {
        give_as<char>(source.has_value());
        if (source.has_value()) Item::put(*source);
    }
    template <class T>
    static void put(const T& source, long) {
        give_as<char>(1);
        Item::put(source);
    }
    template <class T>
    static void put(const T& source) {
        put(source, best);
    }
};

struct Getting {};
struct Putting {};

template <class... Codecs>
struct Fields {
    template <class... T>
    static void visit(Getting, T&... targets) {
        (Codecs::get(targets), ...);
    }
    template <class... T>
    static void visit(Putting, const T&... sources) {
        (Codecs::put(sources), ...);
    }
};

template <class T>
struct Bare {
    using Type = T;
};
template <class T>
struct Bare<const T> : Bare<T> {};
template <class T>
struct Bare<T&> : Bare<T> {};
template <class T>
struct Bare<T&&> : Bare<T> {};

template <class Parameter, class T>
Parameter&& pass(T& argument) {
    return static_cast<Parameter&&>(argument);
}

template <class Codec, class T>
void answer(const T& result) {
    at = 0;
    Codec::put(result);
    give_as('A');
    flush();
}

}  // namespace judge_harness
