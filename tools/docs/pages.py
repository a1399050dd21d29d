# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""Checks the links of the Markdown pages as GitHub reads them, and rewrites them for Doxygen."""

import os
import re
from collections import Counter
from pathlib import Path

FENCE = re.compile(r"(?ms)^ *```.*?^ *```")
HEADING = re.compile(r"(?m)^(#+) (.*)")
LINK = re.compile(
    r"`[^`]*`"  # a code span, which is left alone
    r"|(!?)\[((?:`[^`]*`|[^\[\]`])*)\]\(([^)\s]+)[^)]*\)"
    r'|(<(?:img|a) [^>]*?(?:src|href)="|^\[[^^\]]+\]: )([^"\s]+)',
    re.MULTILINE,
)


def label_of(path: str) -> str:
    return "index" if path == "README.md" else "page_" + re.sub(r"\W", "_", path.lower())


def without_code(text: str) -> str:
    """Blanks the code blocks, and keeps every position."""
    return FENCE.sub(lambda block: re.sub(r".", " ", block[0]), text)


def headings_of(text: str) -> dict[str, re.Match[str]]:
    """By their anchors on GitHub."""
    seen: Counter[str] = Counter()
    headings = {}
    for heading in HEADING.finditer(without_code(text)):
        title = re.sub(r"\]\(.*?\)", "", heading[2])
        anchor = re.sub(r"[^\w\- ]", "", title.lower()).replace(" ", "-")
        headings[f"{anchor}-{seen[anchor]}" if seen[anchor] else anchor] = heading
        seen[anchor] += 1
    return headings


class Pages:
    def __init__(self, top: Path) -> None:
        self.top = top
        paths = [*top.glob("*.md")]
        for folder in top.iterdir():
            if not folder.name.startswith((".", "build")):
                paths += folder.rglob("*.md")
        self.texts = {path.relative_to(top).as_posix(): path.read_text() for path in sorted(paths)}
        self.headings = {page: headings_of(text) for page, text in self.texts.items()}
        self.errors: list[str] = []
        self.images: set[str] = set()
        self.sources: set[str] = set()
        self.linked: dict[str, list[str]] = {page: [] for page in self.texts}

    def anchor_of(self, page: str, anchor: str) -> str:
        return f"{label_of(page)}_{re.sub(r'[^a-z0-9]', '_', anchor)}"

    def address_of(self, page: str, line: int, target: str) -> str:
        """Where a link leads in the site."""
        if re.match(r"\w+:", target):
            return target
        file, _, anchor = target.partition("#")
        path = Path(os.path.normpath(Path(page).parent / file)).as_posix() if file else page
        path = f"{path}/README.md" if f"{path}/README.md" in self.texts else path
        if path.startswith(("..", "/")) or not (self.top / path).exists():
            self.errors.append(f"{page}:{line}: broken link to {target}: no such file")
        elif path in self.texts:
            self.linked[page].append(path)
            anchors = list(self.headings[path])
            if anchor and anchor not in anchors:
                self.errors.append(f"{page}:{line}: broken link to {target}: no such heading")
            place = f"#{self.anchor_of(path, anchor)}" if anchor in anchors[1:] else ""
            return f"{label_of(path)}.html{place}"
        elif path.endswith((".svg", ".png")):
            self.images.add(path)
            return path
        else:
            self.sources.add(path)
        return f"{label_of(path)}.html"

    def rewrite(self, page: str) -> str:
        text = self.texts[page]
        edits = []
        for i, (anchor, heading) in enumerate(self.headings[page].items()):
            label = self.anchor_of(page, anchor) if i else label_of(page)
            title = heading[2].replace("`", "").replace("<", "&lt;")
            level = "#" * max(1, len(heading[1]) - 1)
            marked = f"{level} {title} {{#{label}}}" if i else f"@page {label} {title}\n@details"
            marked = f"@mainpage {title}" if label == "index" else marked
            edits.append((heading.span(), marked))
        for link in LINK.finditer(without_code(text)):
            if target := link[3] or link[5]:
                address = self.address_of(page, text.count("\n", 0, link.start()) + 1, target)
                if link[5]:
                    edits.append((link.span(5), address))
                elif link[1]:
                    edits.append((link.span(), f'<img src="{address}" alt="{link[2]}"/>'))
                else:
                    edits.append((link.span(), f'<a href="{address}">{link[2]}</a>'))
        for (start, end), new in sorted(edits, reverse=True):
            text = text[:start] + new + text[end:]
        return text

    def listing_of(self, source: str) -> str:
        path = self.top / source
        names = (child.name for child in sorted(path.glob("[!_.]*")))
        text = "\n".join(names) if path.is_dir() else path.read_text().rstrip()
        language = "{.cpp}" if path.suffix in (".cpp", ".hpp") else "{.unparsed}"
        fence = "~" * 12
        return f"@page {label_of(source)} {source}\n\n{fence}{language}\n{text}\n{fence}\n"

    def files(self) -> list[str]:
        """The pages in the order of the README's links, then the files that they link to."""
        texts = {page: self.rewrite(page) for page in self.texts}
        # The last link to a page gives its place, since the README ends with its list of pages.
        listed = reversed(dict.fromkeys(reversed(self.linked["README.md"])))
        pages = [texts[page] for page in dict.fromkeys(["README.md", *listed, *texts])]
        index = "".join(f"- @subpage {label_of(source)}\n" for source in sorted(self.sources))
        listings = map(self.listing_of, sorted(self.sources))
        return [*pages, f"@page sources Source files\n\n{index}", *listings]
