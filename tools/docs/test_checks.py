# SPDX-License-Identifier: Apache-2.0 WITH LLVM-exception
"""Shows that each check of the site can fail, on a small project with one fault at a time."""

import tempfile
import unittest
from pathlib import Path

from pages import Pages
from synopsis import Synopsis

HEADER = "include/experimental/p1068/coin.hpp"
PROJECT = {
    "README.md": "# Top\n\n[Coin](docs/coin.md#tossing-a-coin), [source](coin.cpp), `[no](link)`\n",
    "docs/coin.md": "# Coins\n\n## Tossing a `coin`\n\n![Chart](chart.svg)\n",
    "docs/chart.svg": "",
    "coin.cpp": "",
    "include/experimental/random": "// Licence\n\n// Coins.\n\nusing p1068::coin;\n",
    HEADER: """namespace p1068 {
namespace detail {

class base {
public:
  /// Forgets.
  void reset() {}

private:
  int secret_;
};

} // namespace detail

/// A coin. @code
class coin : public detail::base {
public:
  /// Tosses it.
  bool toss();
};

} // namespace p1068
""",
}
FAULTS = [
    (HEADER, "/// A coin. @code\n", "", "coin has no /// comment"),
    (HEADER, " @code", "", "coin has no @code example"),
    (HEADER, "  /// Tosses it.\n", "", "coin::toss has no /// comment"),
    (HEADER, "  /// Forgets.\n", "", "coin::reset has no /// comment"),
    (HEADER, "toss();\n", "toss();\n  bool toss(int times);\n", "coin::toss has no /// comment"),
    (HEADER, "class coin", "class die", "no declaration of p1068::coin"),
    ("include/experimental/random", "using p1068::coin;", "", "no entry header exports"),
    ("README.md", "coin.md", "die.md", "no such file"),
    ("README.md", "#tossing-a-coin", "#tossing", "no such heading"),
    ("README.md", "coin.cpp", "die.cpp", "no such file"),
    ("docs/coin.md", "chart.svg", "plot.svg", "no such file"),
]


def errors_of(files: dict[str, str]) -> str:
    with tempfile.TemporaryDirectory() as folder:
        top = Path(folder)
        for name, text in files.items():
            (top / name).parent.mkdir(parents=True, exist_ok=True)
            (top / name).write_text(text)
        synopsis, pages = Synopsis(top), Pages(top)
        synopsis.headers()
        pages.files()
        return "\n".join(synopsis.errors + pages.errors)


class Checks(unittest.TestCase):
    def test_sound_project_passes(self) -> None:
        self.assertEqual(errors_of(PROJECT), "")

    def test_each_fault_is_reported(self) -> None:
        for file, old, new, message in FAULTS:
            with self.subTest(old=old, new=new):
                self.assertIn(message, errors_of(PROJECT | {file: PROJECT[file].replace(old, new)}))


if __name__ == "__main__":
    unittest.main()
