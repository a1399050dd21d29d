# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""Builds the manual and the reference in build/docs/html. `./run docs` runs it."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

from pages import Pages
from synopsis import Synopsis, as_comment

TOP = Path(__file__).resolve().parents[2]
OUT = TOP / "build/docs"


def stop_at(errors: list[str]) -> None:
    if errors:
        sys.exit("\n".join(dict.fromkeys(errors)))


def broken_links(site: Path) -> list[str]:
    """Those of the finished site, in case Doxygen has dropped a page or an anchor."""
    texts = {page.name: page.read_text() for page in site.glob("*.html")}
    errors = []
    for name, text in texts.items():
        for file, anchor in re.findall(r'(?:href|src)="([\w./-]*)(?:#([\w-]+))?"', text):
            target = texts.get(file or name, "")
            if not (site / file).exists() or (anchor and f'id="{anchor}"' not in target):
                errors.append(f"{site / name}: broken link to {file}#{anchor}")
    return errors


def main() -> None:
    synopsis, pages = Synopsis(TOP), Pages(TOP)
    inputs = {f"experimental/{name}": text for name, text in synopsis.headers().items()}
    inputs |= {f"{i:03}.dox": as_comment(text) for i, text in enumerate(pages.files())}
    stop_at(synopsis.errors + pages.errors)

    if not shutil.which("doxygen"):
        sys.exit("The links and comments are sound. Install Doxygen to build the site.")
    shutil.rmtree(OUT, ignore_errors=True)
    (OUT / "input/experimental").mkdir(parents=True)
    for name, text in inputs.items():
        (OUT / "input" / name).write_text(text)
    for image in pages.images:
        (OUT / "html" / image).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(TOP / image, OUT / "html" / image)
    if subprocess.run(["doxygen", "tools/docs/Doxyfile"], cwd=TOP).returncode != 0:
        sys.exit("Doxygen failed. Its messages name copies of the pages and the comments.")
    for tree in (OUT / "html").glob("group_*.js"):  # the side panel is too narrow for the namespace
        tree.write_text(tree.read_text().replace('"std::experimental::', '"'))
    stop_at(broken_links(OUT / "html"))
    print(f"Open {OUT / 'html/index.html'}")


if __name__ == "__main__":
    main()
