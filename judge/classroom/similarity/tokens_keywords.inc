// The words that give a program its shape. Each row has a syntax, the words that are compared as they are,
// the names of types, which count as one, and the words that can come and go without changing much.
// Only reserved words belong in the first list, since any other could be a variable's name.
{Syntax::c,
 "break case catch class continue default delete do else enum false for goto if new nullptr operator return "
 "sizeof struct switch template this throw true try typedef typename union using while",
 "auto bool char double float int int32_t int64_t long short signed size_t uint32_t uint64_t unsigned void",
 "const constexpr explicit extern inline noexcept private protected public register static std volatile"},
{Syntax::java,
 "break case catch class continue default do else enum extends false finally for if implements instanceof "
 "interface new null return super switch this throw throws true try while",
 "boolean byte char double float int long short var void",
 "final private protected public static"},
{Syntax::python,
 "False None True and as assert break class continue def del elif else except finally for global if in is "
 "lambda nonlocal not or raise return try while with yield",
 "",
 "pass"},
{Syntax::javascript,
 "break case catch class continue default delete do else extends false finally for function if in instanceof "
 "new null of return super switch this throw true try typeof while yield",
 "const let var",
 "export"},
{Syntax::rust,
 "as break continue else enum false fn for if impl in let loop match move return self struct trait true type "
 "where while",
 "bool char f32 f64 i128 i16 i32 i64 i8 isize u128 u16 u32 u64 u8 usize",
 "mut pub"},
{Syntax::go,
 "break case chan const continue default defer else false for func go goto if interface map nil range return "
 "select struct switch true type var",
 "bool byte float32 float64 int int32 int64 rune uint uint32 uint64 uint8",
 ""},
