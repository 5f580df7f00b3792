"""The playground, in a browser. `./dev browser` gives its path in A60_PLAYGROUND."""

import os
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support import expected_conditions

from browser import MARKUP, SUM, BrowserCase
from harness import HELLO, ROOT, TRANSLATOR

PAGE = Path(os.environ["A60_PLAYGROUND"])
EDITOR = "document.querySelector('.CodeMirror').CodeMirror"
GREETING = 'begin outstring(1, "{}") end\n'


class Playground(BrowserCase):
    def setUp(self) -> None:
        super().setUp()
        self.devtools("Browser.setDownloadBehavior", behavior="allow",
                      downloadPath=str(self.folder / "downloads"))
        self.driver.get("about:blank")
        self.devtools("Storage.clearDataForOrigin", origin="file://", storageTypes="local_storage")
        self.driver.get(PAGE.as_uri())
        self.settle()

    def settle(self) -> None:
        self.wait_until(lambda: self.find("body").get_attribute("aria-busy") is None)

    def source(self) -> str:
        return str(self.script(f"return {EDITOR}.getValue()"))

    def paste(self, text: str) -> None:
        self.script(f"{EDITOR}.setValue(arguments[0]); {EDITOR}.focus()", text)
        self.settle()

    def open(self, *paths: Path) -> None:
        self.find("#files").send_keys("\n".join(map(str, paths)))
        self.wait_until(lambda: {path.name for path in paths} <= set(self.texts(".tabs button")))
        self.settle()

    def choose(self, field: str, value: str) -> None:
        if not self.find(field).is_displayed():
            self.find("#show-options").click()
        options = self.driver.find_elements("css selector", f"{field} option")
        exact = [option for option in options if option.text == value]
        (exact[0] if exact else self.holding(f"{field} option", value)).click()
        self.settle()

    def refuse(self) -> None:
        conditions: Any = expected_conditions
        self.wait_until(lambda: conditions.alert_is_present()(self.driver))
        question: Any = self.driver.switch_to.alert
        question.dismiss()

    def cpp(self) -> str:
        self.assertEqual(self.texts("#errors .note"), [])
        return "\n".join(self.texts("#cpp .row"))

    def download(self, name: str) -> str:
        self.assertEqual(self.texts("#errors .note"), [])
        self.find("#download").click()
        path = self.folder / "downloads" / name
        self.wait_until(lambda: path.exists() and len(list(path.parent.iterdir())) == 1)
        text = path.read_bytes().decode()
        path.unlink()
        return text

    def native(self, paths: list[Path], *options: str) -> str:
        names = [path.name for path in paths]
        return self.call(TRANSLATOR, *options, *names, cwd=paths[0].parent).stdout

    def test_it_is_small(self) -> None:
        self.assertLessEqual(PAGE.stat().st_size, 2_500_000)

    def test_every_example_gives_what_the_native_program_does(self) -> None:
        examples = ROOT / "examples"
        library = sorted(examples.glob("port/algol/*.alg"))
        expected = {
            **{p.stem: (f"{p.stem}.cpp", self.native([p])) for p in examples.glob("*.alg")},
            "printed": ("printed.cpp", self.native([ROOT / "translator/playground/printed.alg"])),
            "embedding": (
                "routines.hpp", self.native([examples / "embedding/routines.alg"], "--header")),
            "CDC library": (
                "cholesky.cpp", self.native(library, "--names=snake")),
        }
        self.assertCountEqual(self.texts("#examples option")[1:], expected)
        for example, (name, cpp) in expected.items():
            self.choose("#examples", example)
            self.assertEqual(self.download(name), cpp, example)

    def test_every_dialect_gives_what_the_native_program_does(self) -> None:
        programs = ROOT / "regress/programs"
        for dialect in self.texts("[name=dialect] option")[1:]:
            source = min(programs.glob(f"{dialect}*.alg"), default=programs / "arithmetic.alg")
            paths = [source, *[ROOT / "regress/expect.alg"] * (b"expect" in source.read_bytes())]
            self.open(*paths)
            self.choose("[name=dialect]", dialect)
            cpp = self.call(TRANSLATOR, f"--dialect={dialect}", *paths).stdout
            self.assertEqual(self.download(f"{source.stem}.cpp"), cpp, dialect)

    def test_the_options_are_those_of_the_command_line(self) -> None:
        source = ROOT / "examples/port/algol/quadrature.alg"
        self.open(source)
        self.choose("[name=interface]", "plain")
        self.choose("[name=names]", "snake")
        for name in ("header", "standalone"):
            self.find(f"[name={name}]").click()
        self.find("[name=namespace]").send_keys("1a")
        self.settle()
        self.assertIn("namespace", self.find("#errors").text)
        self.find("[name=namespace]").send_keys(Keys.HOME, "n")
        self.settle()
        options = "--interface=plain --names=snake --header --standalone --namespace=n1a".split()
        self.assertEqual(self.download("quadrature.hpp"), self.native([source], *options))

    def test_an_error_follows_the_typing_and_has_its_position(self) -> None:
        self.paste(SUM)
        self.press(Keys.DOWN * 8, Keys.END, " + missing")
        self.settle()
        self.assertRegex(self.find("#errors").text, r"^basel.alg:9:16 error: .*'missing'")
        self.assertEqual(self.texts(".at-fault"), ["missing"])
        self.assertFalse(self.find("#download").is_enabled())
        self.press(Keys.DOWN * 2)
        self.find("#errors .place").click()
        self.press("7", Keys.DELETE * len("missing"))
        self.settle()
        self.assertIn("return s + 7;", self.cpp())
        self.assertEqual(self.texts(".at-fault"), [])

    def test_lines_are_linked_both_ways(self) -> None:
        self.paste(SUM)
        self.press(Keys.DOWN * 4)
        self.assertEqual(self.texts("#cpp .selected"), ["real s = 0;"])
        self.actions().move_to_element(self.holding("#cpp .row", "return s")).perform()
        self.assertEqual(self.texts("#algol div:has(> .pointed) > pre"), ["sum := s"])

    def test_utf16_is_detected_and_another_encoding_can_be_chosen(self) -> None:
        for encoding, text in (("utf-16", "été 𝜋"), ("utf-16-be", "½"), ("cp1252", "€ é")):
            path = self.folder / f"{encoding}.alg"
            path.write_text(GREETING.format(text), encoding=encoding, newline="\r\n")
            self.open(path)
            self.assertEqual(self.source(), GREETING.format(text))
            self.assertEqual(self.download(f"{encoding}.cpp"), self.native([path]))
        for encoding, text in (("KOI8-R", "Алгол"), ("GBK", "算法语言"), ("IBM037", "[x]")):
            former = self.source()
            path = self.folder / f"{encoding}.alg"
            path.write_text(GREETING.format(text), encoding=encoding)
            self.find("#files").send_keys(str(path))
            self.wait_until(lambda: f"{path.name} was not opened" in self.find("#notice").text)
            self.assertEqual(self.source(), former)
            self.find("[name=encoding]").send_keys(encoding, Keys.TAB)
            self.wait_until(lambda: self.source() == GREETING.format(text))

    def test_printed_text_can_be_pasted(self) -> None:
        self.paste("1 **begin** **inte\xadger** ﬁrst;\n2 first := 3; print(0·5 × first²) **end**")
        self.assertIn("0.5", "".join(self.texts("#cpp .row")))
        self.assertEqual(self.texts("#algol .cm-keyword")[0], "begin")
        self.paste("")
        self.script(f"""
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", "begin real step; step := 3; print(step2) end");
            clipboardData.setData("text/html", "<b>begin real</b> <i>step</i>; step := 3; " +
                                               "print(step<sup>2</sup>) <b>end</b>");
            {EDITOR}.getInputField().dispatchEvent(
                new ClipboardEvent("paste", {{clipboardData, bubbles: true, cancelable: true}}));
        """)
        self.settle()
        self.assertEqual(self.source(), "𝐛𝐞𝐠𝐢𝐧 𝐫𝐞𝐚𝐥 step; step := 3; print(step²) 𝐞𝐧𝐝")
        self.assertIn("step = 3;", self.cpp())

    def test_markup_stays_text(self) -> None:
        comment = MARKUP.replace(";", "")
        name = "<img src=x onerror=alert(1)>.alg"
        self.open(self.write(name, f'begin comment {comment};\noutstring(1, "{MARKUP}") end'))
        self.assertIn(f"// {comment}", self.cpp())
        self.assertIn(MARKUP, self.find(".CodeMirror-code").text)
        self.paste("begin x end")
        self.assertIn(f"{name}:1:7", self.find("#errors").text)
        self.assertEqual(self.texts("img"), [])

    def test_dropped_files_are_linked_and_may_bring_their_dialect(self) -> None:
        files = {
            "main.alg": "begin greet; beep end",
            "greet.alg": 'procedure greet; outstring(1, "hello");',
            "own.dialect": 'extends: revised\nprocedures:\nprocedure beep; outstring(1, "!");\n',
        }
        paths = [self.write(name, text) for name, text in files.items()]
        data = {"items": [], "files": list(map(str, paths)), "dragOperationsMask": 1}
        for step in ("dragEnter", "dragOver", "drop"):
            self.devtools("Input.dispatchDragEvent", type=step, x=900, y=500, data=data)
        self.wait_until(lambda: "own.dialect" in self.texts(".tabs button"))
        self.settle()
        self.assertEqual(self.download("main.cpp"), self.native(paths[:2], "--dialect=own.dialect"))

    def test_the_text_and_the_options_survive_a_reload(self) -> None:
        self.choose("[name=names]", "snake")
        self.paste("begin integer myCount; myCount := 1; outinteger(1, myCount) end")
        self.press("comment last;")
        text = self.source()
        self.driver.refresh()
        self.settle()
        self.assertEqual(self.source(), text)
        self.assertIn("my_count", self.cpp())
        self.holding("#examples option", "zeros").click()
        self.refuse()
        self.assertEqual(self.source(), text)

    def test_a_second_window_does_not_store_over_the_first(self) -> None:
        first = self.driver.current_window_handle
        self.driver.switch_to.new_window()
        second = self.driver.current_window_handle
        self.driver.get(PAGE.as_uri())
        self.settle()
        self.driver.switch_to.window(first)
        self.paste(HELLO)
        self.driver.switch_to.window(second)
        self.driver.refresh()
        self.settle()
        self.assertEqual(self.source(), HELLO)
        self.driver.close()
        self.driver.switch_to.window(first)

    def test_changes_are_not_discarded_unasked(self) -> None:
        dialect = self.write("own.dialect", "extends: revised\n")
        self.open(self.write("main.alg", HELLO), dialect)
        self.holding(".tabs button", "own.dialect").click()
        self.paste("colour: red")
        self.find(".is-current [aria-label]").click()
        self.refuse()
        self.find("#files").send_keys(str(dialect))
        self.refuse()
        self.holding(".tabs button", "main.alg").click()
        self.find("#errors .place").click()
        self.assertEqual(self.source(), "colour: red")

    def test_files_of_one_name_are_kept_apart(self) -> None:
        (self.folder / "other").mkdir()
        self.open(self.write("x.alg", HELLO), self.write("other/x.alg", "procedure p; );"))
        self.assertRegex(self.find("#errors").text, r"^x \(2\).alg:1:14 ")

    def test_the_keys_go_through_the_examples_whose_options_do_not_stay(self) -> None:
        self.find("#examples").send_keys(Keys.DOWN * (len(self.texts("#examples option")) - 3))
        self.settle()
        self.assertEqual(self.texts(".is-current, #show-options"), ["Options (1)", "routines.alg"])
        self.open(self.write("hello.alg", HELLO))
        self.assertIn("int main()", self.cpp())

    def test_the_cpp_can_be_copied(self) -> None:
        self.find("#copy").click()
        self.wait_until(lambda: "copied" in self.find("#status").text)
        self.paste("")
        self.actions().key_down(Keys.CONTROL).send_keys("v").key_up(Keys.CONTROL).perform()
        self.wait_until(self.source)
        self.assertEqual(self.source(), (ROOT / "examples/basel.cpp").read_text())

    def test_it_goes_on_after_input_that_is_too_deep(self) -> None:
        def nested(depth: int) -> str:
            return f"begin outinteger(1, {'abs(' * depth}1{')' * depth}) end"

        self.paste(nested(1400))
        self.assertIn("too deep for a browser's stack", self.find("#errors").text)
        self.paste(nested(40))
        self.assertEqual(self.cpp().count("abs("), 40)

    def test_it_works_from_a_host_and_asks_it_for_nothing_more(self) -> None:
        requests = []

        class Handler(SimpleHTTPRequestHandler):
            def log_request(self, code: int | str = "", size: int | str = "") -> None:
                requests.append(self.path)

        handler = partial(Handler, directory=str(PAGE.parent))
        with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
            threading.Thread(target=server.serve_forever, daemon=True).start()
            self.driver.get(f"http://127.0.0.1:{server.server_port}/")
            self.settle()
            self.paste(HELLO)
            server.shutdown()
        self.assertIn('"hello"', self.cpp())
        self.assertEqual(requests, ["/"])

    def test_a_narrow_window_has_room_for_both_panes(self) -> None:
        self.resize(380, 700)
        self.assert_fits_the_window()
        self.assertGreater(min(self.find(pane).rect["height"] for pane in ("#algol", "#cpp")), 200)
