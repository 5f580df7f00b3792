"""The page of --html, in a browser."""

import re
from pathlib import Path

from selenium.webdriver.common.keys import Keys

from browser import MARKUP, SUM, BrowserCase
from harness import ROOT, TRANSLATOR

PORTED = sorted((ROOT / "examples/port/algol").glob("*.alg"))
UNASSIGNED = "real procedure faulty(x); value x; real x;\nbegin real y;\n  faulty := x + y\nend;\n"


def library_of(count: int) -> str:
    text = "integer procedure p{0}(n); value n; integer n;\nbegin\n  p{0} := n + {0}\nend;\n"
    return "".join(text.format(number) for number in range(1, count + 1))


class Page(BrowserCase):
    def open(self, *words: str | Path) -> None:
        self.call(TRANSLATOR, "--html", *words, "-o", "page.html")
        self.driver.get((self.folder / "page.html").as_uri())

    def test_the_panes_hold_both_texts_in_colours(self) -> None:
        self.open(self.write("sum.alg", SUM))
        cpp = self.call(TRANSLATOR, "sum.alg").stdout
        for pane, text in (("#algol", SUM), ("#cpp", cpp)):
            self.wait_until(lambda: "for" in self.texts(f"{pane} .keyword"))
            self.assertEqual(self.texts(f"{pane} .row"), [s.strip() for s in text.splitlines()])
        self.assertEqual(self.driver.title, "sum.alg: ALGOL and C++")

    def test_pointing_lights_up_the_counterpart(self) -> None:
        self.open(self.write("sum.alg", SUM))
        self.actions().move_to_element(self.holding("#algol .row", "sum := s")).perform()
        self.assertEqual(self.texts("#cpp .pointed"), ["return s;"])
        self.actions().move_to_element(self.holding("#cpp .row", "s += term")).perform()
        self.assertEqual(self.texts("#algol .pointed"), ["s := s +", "term;"])
        self.actions().move_to_element(self.find("h1")).perform()
        self.assertEqual(self.texts(".pointed"), [])

    def test_a_selection_stays_and_the_keys_move_it(self) -> None:
        self.open(self.write("sum.alg", SUM))
        self.holding("#algol .row", "s := 0").click()
        self.assertEqual(self.texts("#cpp .selected"), ["real s = 0;"])
        self.press(Keys.DOWN)
        self.assertIn("for (k = 1; k <= n; ++k) {", self.texts("#cpp .selected"))
        self.press(Keys.RIGHT, Keys.DOWN)
        self.assertEqual(self.texts("#algol .selected"), ["s := s +", "term;"])
        self.assertRegex(self.find("#status").text, r"^C\+\+ line \d+ ↔ ALGOL 7, 8$")

    def test_the_panes_scroll_together(self) -> None:
        self.open(self.write("many.alg", library_of(600)))
        for leader, follower, number in (("#algol", "#cpp", 400), ("#cpp", "#algol", 150)):
            text = f"n + {number}"
            self.find(f"{leader} h2").click()
            other = self.holding(f"{follower} .row", text)
            self.assertFalse(self.is_in_sight(other))
            row = self.holding(f"{leader} .row", text)
            self.script("arguments[0].scrollIntoView({ block: 'center' })", row)
            self.wait_until(lambda: self.is_in_sight(other))

    def test_notes_stand_at_their_lines(self) -> None:
        program = SUM.replace("integer i;", "integer i; faulty(1);")
        self.open(self.write("faulty.alg", UNASSIGNED), self.write("sum.alg", program))
        above = "return arguments[0].previousElementSibling.textContent"
        warning, reason = self.find(".is-warning"), self.find(".is-reason")
        self.assertIn("'y'", warning.text)
        self.assertIn("real y", self.script(above, warning))
        self.assertIn("'term'", reason.text)
        self.assertIn("sum(k, n, term)", self.script(above, reason))
        reason.find_element("css selector", ".place").click()
        self.assertEqual(self.texts("#algol .selected"), ["outreal(1, sum(i, 10, 1 / i))"])
        self.find("#show-reasons").click()
        self.assertFalse(reason.is_displayed())

    def test_the_list_leads_through_a_library_by_keyboard(self) -> None:
        self.open(self.write("many.alg", library_of(300) + UNASSIGNED))
        self.press("/", "p29", Keys.DOWN, Keys.DOWN, Keys.ENTER)
        self.assertEqual(len(self.texts("#routine-list button:not([hidden])")), 11)
        self.assertEqual(self.texts("[aria-current]"), ["p290"])
        for pane in ("#algol", "#cpp"):
            self.wait_until(lambda: self.is_in_sight(self.holding(f"{pane} .row", "n + 290")))
        self.press("n")
        self.assertEqual(self.texts("#algol .selected"), ["begin real y;"])
        self.press("/", Keys.END, *[Keys.BACKSPACE] * 3, Keys.TAB, Keys.SPACE)
        self.assertEqual(self.texts("#routine-list button:not([hidden]) > *"), ["faulty", "1"])

    def test_the_next_note_can_be_on_the_same_line(self) -> None:
        self.open(self.write("two.alg", UNASSIGNED.replace("real y", "real y, z").replace(
            "x + y", "y + z") + UNASSIGNED.replace("faulty", "other")))
        visited = []
        for _ in range(4):
            self.press("n")
            visited += self.texts("#algol .selected")
        self.assertEqual([line.count("z") for line in visited], [1, 1, 0, 1])

    def test_markup_stays_text(self) -> None:
        comment = MARKUP.replace(";", "")
        name = "<img src=x onerror=alert(1)>&amp;.alg"
        self.open(self.write(name, f'begin comment {comment};\noutstring(1, "{MARKUP}") end'))
        for pane in ("#algol", "#cpp"):
            self.wait_until(lambda: MARKUP in "".join(self.texts(f"{pane} .string")))
            self.assertIn(comment, "".join(self.texts(f"{pane} .comment")))
        self.assertEqual(self.texts("h1") + self.texts("#algol h2"), [name, name])
        self.assertEqual(self.driver.title, f"{name}: ALGOL and C++")
        self.assertEqual(self.texts("img"), [])

    def test_a_port_has_a_page_with_all_its_files(self) -> None:
        self.call(TRANSLATOR, "--port", "port", *PORTED)
        self.driver.get((self.folder / "port/side-by-side.html").as_uri())
        self.assertEqual(self.texts("#algol h2"), [path.name for path in PORTED])
        self.holding("#routine-list button", "ROW DOT ROW").click()
        self.wait_until(lambda: self.is_in_sight(self.holding("#cpp h2", "algol/vectors.hpp")))
        self.assertIn("'fx'", self.find(".is-review").get_attribute("textContent"))

    def test_a_narrow_window_shows_both_panes_and_hides_the_list(self) -> None:
        self.resize(380, 700)
        self.open(*PORTED)
        self.assert_fits_the_window()
        algol, cpp = self.find("#algol").rect, self.find("#cpp").rect
        self.assertEqual((algol["width"], cpp["width"]), (380, 380))
        self.assertGreater(min(algol["height"], cpp["height"]), 250)
        self.assertFalse(self.find("#filter").is_displayed())
        self.find("#show-routines").click()
        self.press("simpson", Keys.ENTER)
        self.assertFalse(self.find("#filter").is_displayed())
        self.assertIn("SIMPSON RULE", self.texts("#algol .selected")[0])

    def test_it_follows_the_colour_scheme(self) -> None:
        def lightness(style: str) -> int:
            return int(re.findall(r"\d+", self.find("body").value_of_css_property(style))[1])

        self.open(self.write("sum.alg", SUM))
        self.assertGreater(lightness("background-color") - lightness("color"), 150)
        self.prefer("dark")
        self.assertGreater(lightness("color") - lightness("background-color"), 150)
