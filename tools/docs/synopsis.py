# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""The public names as a user sees them, written as headers for Doxygen to read.

Each name moves to the namespace and the header that export it. A class takes in the members of its
bases, and an algorithm's function object becomes its overloads. No name in `detail` remains.

A member with no comment takes that of the first member, in its class or a base, with the same name
and parameter names. A base documents a member that it leaves to each derived class by a comment
that starts with, for instance, `@fn seed(value)`.
"""

import re
from collections import defaultdict
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

from declarations import Declaration, closing, names_in, read_header, split_list

# What a user may pass for these types of `detail`. Any other is shown as `unspecified`.
PLAIN_NAMES = {
    r"(?:real_|integer_)?lane_of<(\w+)>": r"\1",
    r"number_list<(\w+)>": r"range_of<\1>",
    r"matrix_list<(\w+)>": r"matrix_of<\1>",
    r"minus_infinity<\w+>": "-infinity",
    r"infinity<\w+>": "infinity",
    r"quantile_type<D>": "D::result_type",
}
# Overloads that exist only to explain a mistake, or to serve the library.
NOT_FOR_USERS = re.compile(
    r"= delete|the_engine_comes|unseeded|operator Number|spec_type|^~|^static_assert"
    r"|^using [\w:<>, ]+(?:operator\(\))?$"
)


def substitute(text: str, arguments: dict[str, str]) -> str:
    return re.sub(r"(?<!::)\b\w+", lambda word: arguments.get(word[0], word[0]), text)


def key_of(member: Declaration, owner: str) -> str:
    if not member.is_function:
        return member.name
    name = "constructor" if member.name == owner else member.name
    return f"{name}({', '.join(member.parameters)})"


def is_for_users(member: Declaration) -> bool:
    is_operator = member.head.startswith("friend ") and member.name.startswith("operator")
    return (member.public or is_operator) and not NOT_FOR_USERS.search(member.head)


def replace_type(text: str, pattern: str, name: str) -> str:
    """Replaces each match, and its template arguments."""
    for found in reversed(list(re.finditer(pattern, text))):
        end = closing(text, found.end()) + 1 if text[found.end() :][:1] == "<" else found.end()
        text = text[: found.start()] + name + text[end:]
    return text


def with_section(comment: str) -> str:
    """Explains a label such as [rand.eng.mers] that follows a sentence."""
    return re.sub(r"(?<=\.)\s(\[(?:rand|alg)\.[\w.]+\])", r"\nSee \1 in the C++ standard.", comment)


def as_comment(text: str) -> str:
    return "".join(f"/// {line}\n" for line in text.split("\n"))


class Synopsis:
    def __init__(self, top: Path) -> None:
        self.folder = top / "include/experimental"
        self.errors: list[str] = []
        self.public: dict[str, list[Declaration]] = defaultdict(list)
        self.details: dict[str, list[Declaration]] = defaultdict(list)
        announced: dict[str, str | None] = {}  # an announcement has the default arguments
        for path in sorted(self.folder.rglob("*.hpp")):
            for found in read_header(str(path.relative_to(top)), path.read_text()):
                name = f"{found.namespace}::{found.name}"
                if "detail" in found.namespace:
                    self.details[found.name].append(found)
                elif found.is_class and not found.members:
                    announced[name] = found.template
                elif self.is_public(found):
                    found.template = announced.get(name, found.template)
                    self.public[name].append(found)

    @staticmethod
    def is_public(found: Declaration) -> bool:
        is_guide = ") -> " in found.head and found.head.startswith(found.name + "(")
        is_specialisation = re.search(r"bool (detail|std)::", found.head)
        return not (is_guide or is_specialisation or "= delete" in found.head)

    def plain(self, text: str) -> str:
        for pattern, name in PLAIN_NAMES.items():
            text = re.sub(r"(?:detail::)?\b" + pattern, name, text)
        return replace_type(text, r"\bdetail::[\w:]+|\b\w+_param\b|Variant::\w+", "unspecified")

    def template_of(self, found: Declaration) -> str:
        """Constraints are left to the comments, except the standard's."""
        if found.template is None:
            return ""
        parameters = []
        for parameter in split_list(found.template):
            first = re.split(r"[<. ]", parameter.removeprefix("detail::"))[0]
            ours = any(d.head.startswith("concept") for d in self.details.get(first, []))
            if ours or first == "std::same_as":
                parameter = f"class{'...' * ('...' in parameter)} {names_in(parameter)[0]}"
            if not parameter.startswith(("class Self", "class Param =")):
                parameters.append(parameter)
        return f"template <{', '.join(parameters)}> "

    def bases_of(self, text: str) -> list[Declaration]:
        """The classes that a list of bases names, nearest first, with their arguments in place."""
        bases = []
        for item in split_list(text):
            named = re.fullmatch(r"(?:public )?(?:\w+::)*(\w+)(?:<(.*)>)?", item)
            definitions = (
                self.details.get(named[1], []) if named and "::template" not in item else []
            )
            for base in definitions:
                if not named or not (base.members or base.head.startswith("using")):
                    continue
                given = zip(names_in(base.template or ""), split_list(named[2] or ""), strict=False)
                arguments = dict(given)
                head = substitute(base.head, arguments)
                members = [replace(m, head=substitute(m.head, arguments)) for m in base.members]
                bases += [replace(base, members=members)]
                bases += self.bases_of(re.split(r" [:=] |$", head, maxsplit=1)[1])
                break
        return bases

    def accessors_of(self, head: str) -> list[Declaration]:
        """Those in the `names` of a distribution's Spec, which `fast` borrows by its name."""
        for name in re.findall(r"\w+_spec\b", head):
            for spec in self.details[name]:
                for names in (m for m in spec.members if m.name == "names"):
                    return [
                        replace(
                            m,
                            head=substitute(m.head, {"Real": "RealType", "Int": "IntType"}),
                            comment=m.comment or f"The constructor's `{m.name}`.",
                        )
                        for m in names.members
                    ]
        return []

    def members_of(self, found: Declaration) -> list[Declaration]:
        """Its own, then those of its bases that it does not hide."""
        inherits_constructors = any(m.head == "using base::base" for m in found.members)
        own = replace(found, members=found.members + self.accessors_of(found.head))
        owners = [own, *self.bases_of(found.head.partition(" : ")[2])]
        shown: list[tuple[str, Declaration]] = []
        comments: dict[str, str] = {}
        for owner in owners:
            hidden = {key for key, _ in shown}
            lanes = (re.fullmatch(r"using (\w+) = (.*lane_of<\w+>)", m.head) for m in owner.members)
            aliases = {alias[1]: alias[2] for alias in lanes if alias}
            for member in owner.members:
                if member.comment.startswith("@fn "):
                    key, _, comment = member.comment.removeprefix("@fn ").partition("\n")
                    comments.setdefault(key, comment)
                if not is_for_users(member):
                    continue
                key = key_of(member, owner.name)
                if member.comment:
                    comments.setdefault(key, member.comment)
                is_inherited = member.name != owner.name or inherits_constructors
                if owner is own or (is_inherited and key not in hidden):
                    head = substitute(member.head, aliases)
                    for base in owners[1:]:
                        head = replace_type(head, rf"\b{base.name}\b", found.name)
                    shown.append((key, replace(member, head=head)))
        for key, member in shown:
            value = member.head.partition(" = ")[2]
            if member.head.startswith("static") and value in names_in(found.template or ""):
                comments.setdefault(key, f"The template argument `{value}`.")
            if call := re.search(rf"\(\) : ({found.name}\([\d., ]+\))", member.text):
                comments[key] = f"The same as `{call[1]}`."
            member.comment = member.comment or comments.get(key, "")
        return [member for _, member in shown]

    def write(self, found: Declaration, owner: str = "") -> str:
        if not found.comment:
            self.errors.append(f"{found.place}: {owner}{found.name} has no /// comment")
        head, body = found.head, ";"
        if found.is_class:
            head = head.partition(" : ")[0]
            members = (self.write(m, found.name + "::") for m in self.members_of(found))
            body = f" {{\npublic:\n{''.join(members)}}};"
        elif head.startswith("enum "):
            body = f" {{\n{''.join(self.write(m, found.name + '::') for m in found.members)}}};"
        elif head.startswith("#define") or head.endswith(","):
            body = ""
        elif head.startswith("static constexpr") and re.search(r"= .*(\(|::)", head):
            head = head.partition(" = ")[0]
        comment = as_comment(with_section(found.comment))
        return f"{comment}{self.template_of(found)}{self.plain(head)}{body}\n"

    def write_name(self, name: str) -> str:
        """All the declarations of one name."""
        declarations = self.public.pop(name)
        first = declarations[0]
        has_example = any("@code" in found.comment for found in declarations)
        if not has_example and not first.head.startswith("using "):
            self.errors.append(f"{first.place}: {first.name} has no @code example")
        calls = re.search(r"algorithm<detail::(\w+)>", first.head)
        if not calls:
            return "".join(self.write(found) for found in declarations)
        note = "It is a function object, so it takes no template arguments. These are its calls."
        text = f"@defgroup ranges_{first.name} ranges::{first.name}\n"
        text += f"{with_section(first.comment)}\n\n{note}\n@{{"
        overloads = [
            self.write(
                replace(
                    call, head=call.head.replace("operator()", first.name).removesuffix(" const")
                )
            )
            for call in self.details[calls[1]][0].members
            if call.public
        ]
        return f"{as_comment(text)}\n{''.join(overloads)}/// @}}\n\n"

    def write_header(self, path: Path) -> str:
        text = path.read_text()
        parts = []
        for name in re.findall(r"(?m)^using (p1068::[\w:]+);", text):
            if name not in self.public:
                self.errors.append(f"{path.name}: no declaration of {name} was found")
                continue
            space = name.rpartition("::")[0].replace("p1068", "std::experimental")
            written = self.write_name(name)
            # The templates behind aliases such as pcg32 are not exported.
            for hidden in re.findall(r"(?m)^using \w+ = (\w+)<", written):
                if f"p1068::{hidden}" in self.public and f"::{hidden};" not in text:
                    parts.append(("p1068", self.write_name(f"p1068::{hidden}")))
                if f"::{hidden};" not in (self.folder / "random").read_text():
                    written = written.replace(f"= {hidden}<", f"= p1068::{hidden}<")
            parts.append((space, written))
        group = f"/// @addtogroup header_{path.name}\n/// @{{\n\n"
        about = re.findall(r"(?m)(?:^// .*\n)+", text)[1].replace("// ", "")
        about = re.sub(r"<[\w/]+>", r"`\g<0>`", about)
        about += f"\n@code\n#include <experimental/{path.name}>\n@endcode"
        result = as_comment(f"@defgroup header_{path.name} experimental/{path.name}\n{about}")
        for space, written in parts:
            result += f"\nnamespace {space} {{\n{group}{written}/// @}}\n}}\n"
        if path.name == "random":
            macros = [self.public.pop(name)[0] for name in list(self.public) if "P1068_" in name]
            for above, macro in pairwise(macros):
                macro.comment = macro.comment or above.comment
            result += f"{group}{''.join(map(self.write, macros))}/// @}}\n"
        return result

    def headers(self) -> dict[str, str]:
        """The text of each entry header, by name."""
        headers = {p.name: self.write_header(p) for p in sorted(self.folder.glob("random*"))}
        for name, declarations in self.public.items():
            self.errors.append(f"{declarations[0].place}: no entry header exports {name}")
        return headers
