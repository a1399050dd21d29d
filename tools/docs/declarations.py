# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""Splits a header into its declarations. It goes by indentation, which clang-format fixes."""

import re
from dataclasses import dataclass, field

Lines = list[tuple[int, str]]

ATTRIBUTE = re.compile(r"\[\[.*?\]\] ?|\bP1068_(?!VERSION)[A-Z_]+\b ?|\b(?:inline|typename) ")
LABELS = ("public:", "protected:", "private:")


@dataclass
class Declaration:
    place: str  # file:line
    comment: str
    template: str | None  # what is between the angle brackets
    head: str  # the rest, without attributes, requires clauses or a body
    text: str = ""  # the head and what follows it, up to a body of several lines
    public: bool = True
    namespace: str = ""
    members: list["Declaration"] = field(default_factory=list)

    @property
    def is_class(self) -> bool:
        return self.head.startswith(("class ", "struct "))

    @property
    def is_function(self) -> bool:
        return not self.is_class and "(" in re.split(r" =(?: |$)", self.head)[0]

    @property
    def name(self) -> str:
        if found := re.match(r"(?:enum class|class|struct|concept|#define) (\w+)", self.head):
            return found[1]
        if found := re.search(r"\boperator(?:\(\)|[^(]+)", self.head):
            return found[0]
        words = re.findall(r"~?\w+", re.split(r"\(| =", self.head)[0])
        return str(words[-1]) if words else ""

    @property
    def parameters(self) -> list[str]:
        """The names of a function's parameters."""
        start = self.head.index(self.name + "(") + len(self.name)
        return names_in(self.head[start + 1 : closing(self.head, start)])


def closing(text: str, start: int) -> int:
    """The position of the bracket that closes the one at `start`."""
    depth = 0
    for i in range(start, len(text)):
        depth += (text[i] in "<({") - (text[i] in ">)}")
        if depth == 0:
            return i
    return len(text)


def split_list(text: str) -> list[str]:
    """Splits at the commas that are outside brackets."""
    items, start, i = [], 0, 0
    while i < len(text):
        if text[i] in "<({":
            i = closing(text, i)
        elif text[i] == ",":
            items.append(text[start:i])
            start = i + 1
        i += 1
    return [item.strip() for item in [*items, text[start:]] if item.strip()]


def names_in(parameters: str) -> list[str]:
    return [re.findall(r"\w+", item.split(" = ")[0])[-1] for item in split_list(parameters)]


def indent_of(line: str) -> int:
    return len(line) - len(line.lstrip())


def declare(file: str, lines: Lines, comment: list[str]) -> Declaration:
    indent = indent_of(lines[0][1])
    text, constraint, body = "", False, len(lines)
    for i, (_, line) in enumerate(lines):
        code = line.split(" //")[0].strip()
        constraint = code.startswith("requires") or (
            constraint and indent_of(line) > indent and not code.startswith(": ")
        )
        if not constraint:
            text += ("" if text.endswith(("(", "<")) else " ") + code
            if code.endswith("{"):
                body = i + 1
                break
    text = ATTRIBUTE.sub("", re.sub(r"/\*(\w+)\*/", r"\1", text)).strip()
    template = None
    if text.startswith("template <"):
        end = closing(text, len("template "))
        template, text = text[len("template <") : end], text[end + 1 :].strip()
    head = re.split(r" \{(?![^(]*\))| \{ | \{$|;|(?<=\)) : | = default\b", text)[0]
    found = Declaration(f"{file}:{lines[0][0]}", "\n".join(comment), template, head, text)
    if found.is_class or head.startswith("enum "):
        found.members = scan(file, lines[body:-1], indent + 2, not head.startswith("class "))
    return found


def scan(file: str, lines: Lines, indent: int = 0, public: bool = True) -> list[Declaration]:
    """The declarations that start at this indentation. An `@fn` comment alone counts as one."""
    found: list[Declaration] = []
    namespaces: list[str] = []
    comment: list[str] = []
    pending: Lines = []

    def finish() -> None:
        nonlocal comment, pending
        if pending:
            last = max(i for i, (_, line) in enumerate(pending) if line)
            found.append(declare(file, pending[: last + 1], comment))
            found[-1].public = public
            found[-1].namespace = "::".join(namespaces)
            comment, pending = [], []

    def is_complete() -> bool:
        if not pending or not pending[-1][1]:
            return bool(pending)
        if not pending[-1][1].split(" //")[0].rstrip().endswith((";", "}", ",")):
            return False
        outer = [i for i, (_, line) in enumerate(pending) if line and indent_of(line) == indent]
        return not any(
            pending[i][1].lstrip().startswith("template") and line.lstrip().startswith("requires")
            for i in outer[-1:]
            for _, line in pending[i + 1 : i + 3]
        )

    for number, line in lines:
        code = line.strip()
        inside = not code or indent_of(line) > indent or code[0] in "{}"
        inside = inside or (code in LABELS and indent_of(line) == indent)
        if pending and inside and not code.startswith("} // namespace"):
            pending.append((number, line))
            continue
        if is_complete() or code.startswith(("//", "namespace ", "} // namespace", *LABELS)):
            finish()
        if code.startswith("///"):
            comment.append(code[4:])
        elif code in LABELS:
            public = code == "public:"
        elif opened := re.fullmatch(r"(?:inline )?namespace (.+) \{", code):
            namespaces.append(opened[1].removesuffix("::inline P1068_FLAGS"))
        elif code.startswith("} // namespace"):
            namespaces = namespaces[:-1]
        elif not code:
            if comment and comment[0].startswith("@fn "):
                found.append(
                    Declaration(f"{file}:{number}", "\n".join(comment), None, "", public=False)
                )
            comment = []
        elif not code.startswith("//"):
            declared, _, remark = line.partition(" ///< ")
            comment += [remark] if remark else []
            pending.append((number, declared))
    finish()
    return found


def read_header(file: str, text: str) -> list[Declaration]:
    """Of the preprocessor's lines, only the version's macros are kept."""
    text = re.sub(r"(?m)^(#define P1068_VERSION\w*) (?:.*\\\n)*.*", r"\1;", text)
    text = re.sub(r"(?m)^#(?!define P1068_VERSION)(?:.*\\\n)*.*", keep_line_count, text)
    return scan(file, list(enumerate(text.split("\n"), 1)))


def keep_line_count(match: re.Match[str]) -> str:
    return "\n" * match[0].count("\n")
