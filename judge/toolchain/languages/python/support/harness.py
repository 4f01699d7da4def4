"""Calls a function-style submission. The judge's wire.hpp describes the bytes and the schemas."""

import posix
from struct import Struct, error as StructError

TYPE_CHECKING = False
if TYPE_CHECKING:
    from types import ModuleType
    from typing import Any, Callable, Iterator

JUDGE_OWN = True

COUNT = Struct("<I")
FIXED = {"int": "q", "float": "d", "bool": "?"}
EXACT: "dict[str, set[type]]" = {"int": {int}, "float": {float, int}, "bool": {bool}}
WORDS = {"int": "an int", "float": "a float", "bool": "a bool", "char": "a string of one ASCII character",
         "string": "a string", "list": "a list", "map": "a dict"}


class Type:
    def __init__(self, words: "Iterator[str]") -> None:
        self.kind = next(words).replace("bigint", "int")
        self.name = ""
        self.fields: "list[str]" = []
        self.parts: "list[Type]" = []
        if self.kind == "record":
            self.name = next(words)
            for _ in range(int(next(words))):
                self.fields.append(next(words))
                self.parts.append(Type(words))
        elif self.kind in ("list", "optional", "map"):
            self.parts = [Type(words) for _ in range(2 if self.kind == "map" else 1)]

    def describe(self) -> str:
        return WORDS.get(self.kind) or f"the record {self.name} ({', '.join(self.fields)})"


def record_maker(type_: Type, module: "ModuleType") -> "Callable[[list[Any]], Any]":
    """The submission's own class where it has one with these fields, and else a named tuple."""
    own: "Any" = vars(module).get(type_.name)
    names = list(getattr(own, "_fields", ()) or getattr(own, "__dataclass_fields__", ()))
    if [name.rstrip("_") for name in names] == [name.rstrip("_") for name in type_.fields]:
        if issubclass(own, tuple):
            return lambda values: tuple.__new__(own, values)
        return lambda values: own(**dict(zip(names, values)))
    import collections
    import keyword

    names = [name + "_" * keyword.iskeyword(name) for name in type_.fields]
    make_class: "Any" = collections.namedtuple
    made = make_class(type_.name + "_" * keyword.iskeyword(type_.name), names, rename=True)
    return lambda values: tuple.__new__(made, values)


class Reader:
    def __init__(self, data: bytes, module: "ModuleType") -> None:
        self.data = data
        self.at = 0
        self.module = module
        self.makers: "dict[str, Callable[[list[Any]], Any]]" = {}

    def count(self) -> int:
        self.at += 4
        return int(COUNT.unpack_from(self.data, self.at - 4)[0])

    def text(self, size: int) -> str:
        self.at += size
        return self.data[self.at - size:self.at].decode()

    def unpack(self, layout: Struct) -> "tuple[Any, ...]":
        self.at += layout.size
        return layout.unpack_from(self.data, self.at - layout.size)

    def reader_of(self, type_: Type) -> "Callable[[], Any]":
        kind = type_.kind
        if kind in FIXED:
            layout = Struct("<" + FIXED[kind])
            return lambda: self.unpack(layout)[0]
        if kind == "char":
            return lambda: self.text(1)
        if kind == "string":
            return lambda: self.text(self.count())
        parts = [self.reader_of(part) for part in type_.parts]
        first = parts[0]
        if kind == "list" and type_.parts[0].kind in FIXED:
            return lambda: list(self.unpack(Struct(f"<{self.count()}{FIXED[type_.parts[0].kind]}")))
        if kind == "list":
            return lambda: [first() for _ in range(self.count())]
        if kind == "map":
            return lambda: dict([(first(), parts[1]()) for _ in range(self.count())])
        if kind == "optional":
            return lambda: first() if self.text(1) == "\1" else None
        if type_.name not in self.makers:
            self.makers[type_.name] = record_maker(type_, self.module)
        make = self.makers[type_.name]
        return lambda: make([part() for part in parts])


class WrongType(Exception):
    def __init__(self, value: object, expected: str) -> None:
        self.returned = describe_value(value)
        self.expected = expected
        self.place = ""


def describe_value(value: object) -> str:
    if value is None or isinstance(value, (bool, float)):
        return repr(value)
    if isinstance(value, int):
        return repr(value) if value.bit_length() < 128 else "a huge int"
    if isinstance(value, str):
        return "the string " + ascii(value[:40]) + "..." * (len(value) > 40)
    name = type(value).__name__
    size = f" of {len(value)}" if isinstance(value, (tuple, list)) else ""
    return f"{'an' if name[0] in 'aeiouAEIOU' else 'a'} {name}{size}"


def pack_scalar(kind: str, value: "Any") -> "bytes | None":
    try:
        if kind in FIXED:
            fits = isinstance(value, bool) == (kind == "bool")
            return Struct("<" + FIXED[kind]).pack(value) if fits else None
        if not isinstance(value, str):
            return None
        data = value.encode()
    except (StructError, OverflowError, UnicodeError):
        return None
    if kind == "char":
        return data if len(data) == 1 else None
    return COUNT.pack(len(data)) + data


def record_fields(type_: Type, value: "Any") -> "list[Any]":
    if type(value) is tuple or type(value) is list:
        if len(value) == len(type_.fields):
            return list(value)
        raise WrongType(value, type_.describe())
    missing = object()
    is_dict = isinstance(value, dict)
    fields = []
    for name in type_.fields:
        found = value.get(name, missing) if is_dict else getattr(value, name, missing)
        if found is missing or callable(found):
            found = value.get(name + "_", missing) if is_dict else getattr(value, name + "_", missing)
        if found is missing:
            if isinstance(value, (tuple, list)):
                return record_fields(type_, tuple(value))
            raise WrongType(value, type_.describe() + (f" with the key {name!r}" if is_dict else ""))
        fields.append(found)
    return fields


def write_list(item: Type, value: "Any", out: "list[bytes]") -> None:
    if isinstance(value, (str, dict)) or not hasattr(value, "__iter__"):
        raise WrongType(value, "a list")
    items = value if type(value) is list else list(value)
    out.append(COUNT.pack(len(items)))
    if item.kind in FIXED and set(map(type, items)) <= EXACT[item.kind]:
        try:
            out.append(Struct(f"<{len(items)}{FIXED[item.kind]}").pack(*items))
            return
        except (StructError, OverflowError):
            pass  # the loop finds the place
    for index, each in enumerate(items):
        try:
            write(item, each, out)
        except WrongType as fault:
            fault.place = f"[{index}]{fault.place}"
            raise


def write_map(type_: Type, value: "Any", out: "list[bytes]") -> None:
    if not callable(getattr(value, "items", None)):
        raise WrongType(value, "a dict")
    entries = list(value.items())
    out.append(COUNT.pack(len(entries)))
    for key, mapped in entries:
        try:
            write(type_.parts[0], key, out)
        except WrongType as fault:
            fault.returned += " as a key"
            raise
        try:
            write(type_.parts[1], mapped, out)
        except WrongType as fault:
            fault.place = f"[{key!r}]{fault.place}"
            raise


def write(type_: Type, value: "Any", out: "list[bytes]") -> None:
    kind = type_.kind
    if not type_.parts:
        data = pack_scalar(kind, value)
        if data is None:
            is_too_large = kind == "int" and type(value) is int
            raise WrongType(value, "an int that fits in 64 bits" if is_too_large else WORDS[kind])
        out.append(data)
    elif kind == "list":
        write_list(type_.parts[0], value, out)
    elif kind == "map":
        write_map(type_, value, out)
    elif kind == "optional":
        out.append(b"\0" if value is None else b"\1")
        if value is not None:
            write(type_.parts[0], value, out)
    else:
        for name, part, field in zip(type_.fields, type_.parts, record_fields(type_, value)):
            try:
                write(part, field, out)
            except WrongType as fault:
                fault.place = f".{name}{fault.place}"
                raise


def reply(data: bytes) -> None:
    while data:
        data = data[posix.write(3, data):]


def complain(kind: bytes, message: str) -> None:
    data = message.encode(errors="replace")
    reply(data + COUNT.pack(len(data)) + kind)


def classes_with(module: "ModuleType", name: str) -> "list[Any]":
    """The module's own classes, and the classes inside those, that have an attribute of this name."""
    found: "list[Any]" = []
    scopes: "list[Any]" = [module]
    for scope in scopes:
        for owner in list(vars(scope).values()):
            if isinstance(owner, type) and owner.__module__ == module.__name__ and owner not in scopes:
                scopes.append(owner)
                if callable(getattr(owner, name, None)) and not getattr(owner, "__abstractmethods__", None):
                    found.append(owner)
    return found


def find_function(module: "ModuleType", name: str) -> "Any":
    function = vars(module).get(name)
    if callable(function):
        return function
    best: "Any" = None
    for owner in classes_with(module, name):
        if best is None or owner.__name__ == "Solution" or (best.__name__ != "Solution" and issubclass(owner, best)):
            best = owner
    if best is None:
        return None
    is_static = isinstance(vars(best).get(name), (staticmethod, classmethod))
    return getattr(best if is_static else best(), name)


class Caller:
    def __init__(self, name: str, parameters: str, answer: str, declaration: str) -> None:
        self.name = name
        self.parameters = Type(iter(parameters.split())).parts
        self.answer = Type(iter(answer.split()))
        self.advice = f"define it as `{declaration}`"

    def call(self, module: "ModuleType", given: bytes) -> None:
        function = find_function(module, self.name)
        if function is None:
            return complain(b"C", f"there is no function named {self.name} at the top level; {self.advice}")
        reader = Reader(given, module)
        arguments = [reader.reader_of(part)() for part in self.parameters]
        try:
            result = function(*arguments)
        except TypeError as error:
            if error.__traceback__ and error.__traceback__.tb_next:
                raise
            return complain(b"C", f"{error}; {self.advice}")
        out: "list[bytes]" = []
        try:
            write(self.answer, result, out)
        except WrongType as fault:
            place = f" in answer{fault.place}" if fault.place else ""
            return complain(b"U", f"returned {fault.returned}{place}, expected {fault.expected}")
        reply(b"".join(out) + b"A")
