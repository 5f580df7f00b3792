"""Options, exit statuses, and files that must not be lost."""

import os
import pty
import re
import resource
import select
import shutil
import signal
import subprocess

from harness import HELLO, ROOT, TRANSLATOR, Case


class Statuses(Case):
    def test_a_file_and_the_standard_input_give_the_same_bytes(self) -> None:
        source = ROOT / "examples/romberg.alg"
        self.call(TRANSLATOR, source, "-o", "out.cpp")
        self.assertEqual((self.folder / "out.cpp").read_text(), self.translate(source.read_text()))

    def test_check_writes_nothing(self) -> None:
        self.assertEqual(self.translate(HELLO, "--check"), "")

    def test_an_invalid_program(self) -> None:
        done = self.call(TRANSLATOR, input="begin x := 1 end", status=1)
        self.assertEqual(done.stdout, "")
        caret = "<stdin>:1:7: error: 'x' is not declared\nbegin x := 1 end\n      ^\n"
        self.assertEqual(done.stderr, caret)

    def test_bad_usage(self) -> None:
        for words in (
            ["--nonsense"],
            ["--dialect=none"],
            ["--stropping=none"],
            ["--encoding=none"],
            ["--namespace=int"],
            ["--max-errors=-1"],
            ["--run", "--header"],
            ["missing.alg"],
            ["."],
        ):
            self.assertIn("a60tocpp: error: ", self.call(TRANSLATOR, *words, status=2).stderr)

    def test_version_and_verbose(self) -> None:
        self.assertRegex(self.translate("", "--version"), r"^a60tocpp \d+\.\d+\.\d+\n$")
        done = self.call(TRANSLATOR, "--verbose", input='"BEGIN" "END"')
        self.assertIn("(--stropping=quotes), --dialect=cdc", done.stderr)


class Diagnostics(Case):
    def test_warnings_can_be_hidden_or_made_errors(self) -> None:
        source = "begin real x; outreal(1, x) end"
        self.assertIn("warning:", self.call(TRANSLATOR, input=source).stderr)
        self.assertEqual(self.call(TRANSLATOR, "-w", input=source).stderr, "")
        self.assertEqual(self.call(TRANSLATOR, "-Werror", input=source, status=1).stdout, "")

    def test_the_error_limit(self) -> None:
        source = "begin " + "; ".join(f"p{i}" for i in range(30)) + " end"
        for option, shown in (("--check", 20), ("--max-errors=3", 3), ("--max-errors=0", 30)):
            errors = self.call(TRANSLATOR, option, input=source, status=1).stderr
            self.assertEqual(len(re.findall(": error: ", errors)), shown)

    def test_colour_on_a_terminal(self) -> None:
        screen, terminal = pty.openpty()
        source = self.write("bad.alg", "begin x end")
        redirect = [(os.POSIX_SPAWN_DUP2, terminal, 2)]
        words = [TRANSLATOR, str(source)]
        os.waitpid(os.posix_spawn(TRANSLATOR, words, {"TERM": "xterm"}, file_actions=redirect), 0)
        self.assertIn(b"\033[1;31merror", os.read(screen, 1000))
        os.close(screen)
        os.close(terminal)


class NothingLost(Case):
    def test_the_output_is_replaced_only_on_success(self) -> None:
        output = self.write("out.cpp", "precious")
        output.chmod(0o640)
        self.call(TRANSLATOR, "-o", output, input="begin x end", status=1)
        self.assertEqual(output.read_text(), "precious")
        self.call(TRANSLATOR, "-o", output, input=HELLO)
        self.assertIn("hello", output.read_text())
        self.assertEqual(output.stat().st_mode & 0o777, 0o640)
        self.assertEqual(list(self.folder.iterdir()), [output])

    def test_the_output_keeps_its_links(self) -> None:
        os.link(self.write("out.cpp", "long ago " * 1000), self.folder / "twin.cpp")
        (self.folder / "dangling").symlink_to("new.cpp")
        for name in ("out.cpp", "dangling"):
            self.call(TRANSLATOR, "-o", name, input=HELLO)
        for name in ("twin.cpp", "new.cpp"):
            self.assertEqual((self.folder / name).read_text(), self.translate(HELLO))

    def test_the_file_and_not_its_folder_decides_whether_it_is_written(self) -> None:
        self.write("open.cpp", "").chmod(0o666)
        (guarded := self.write("guarded.cpp", "precious")).chmod(0o444)
        translator = shutil.copy(TRANSLATOR, self.folder)
        user = 65534 if os.geteuid() == 0 else None  # root may write anything
        self.folder.chmod(0o555)
        self.call(translator, "-o", "open.cpp", input=HELLO, user=user)
        self.folder.chmod(0o777)
        self.call(translator, "-o", guarded, input=HELLO, user=user, status=2)
        self.assertIn("hello", (self.folder / "open.cpp").read_text())
        self.assertEqual((self.folder / "open.cpp").stat().st_uid, os.geteuid())
        self.assertEqual(guarded.read_text(), "precious")

    def test_a_write_that_fails_leaves_what_was_there(self) -> None:
        def limit_files() -> None:
            resource.setrlimit(resource.RLIMIT_FSIZE, (40, 40))

        for former in ("short", "long ago " * 1000):
            output = self.write("out.cpp", former)
            self.call(TRANSLATOR, "-o", output, input=HELLO, preexec_fn=limit_files, status=2)
            self.assertEqual(output.read_text(), former)
        self.call(TRANSLATOR, "-o", "new.cpp", input=HELLO, preexec_fn=limit_files, status=2)
        self.assertFalse((self.folder / "new.cpp").exists())

    def test_a_log_is_appended_to(self) -> None:
        log = self.write("log", "")
        for name in ("/dev/stdout", "/dev/fd/1"):
            with log.open("a") as appending:
                self.call(TRANSLATOR, "-o", name, input=HELLO, stdout=appending)
        self.assertEqual(log.read_text(), self.translate(HELLO) * 2)

    def test_an_input_is_not_overwritten(self) -> None:
        source = self.write("in.alg", HELLO)
        (self.folder / "link").symlink_to(source)
        self.call(TRANSLATOR, source, "-o", "link", status=2)
        self.assertEqual(source.read_text(), HELLO)

    def test_a_full_disk_or_a_closed_pipe_is_an_error(self) -> None:
        program = self.build(self.translate(HELLO))
        reader, closed_pipe = os.pipe()
        os.close(reader)
        for sink in (os.open("/dev/full", os.O_WRONLY), closed_pipe):
            done = self.call(TRANSLATOR, input=HELLO, stdout=sink, status=2)
            self.assertIn("cannot write", done.stderr)
            self.assertIn("fault:", self.call(program, stdout=sink, status=1).stderr)
            os.close(sink)


class Input(Case):
    ECHO = """begin real x; outstring(1, "x? "); inreal(0, x); outreal(1, x) end"""

    def test_a_prompt_comes_through_a_pipe_before_its_answer(self) -> None:
        program = self.build(self.translate(self.ECHO))
        with subprocess.Popen([program], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as running:
            assert running.stdout is not None
            prompted = select.select([running.stdout], [], [], 300)[0]
            output = running.communicate(b"4\n")[0]
        self.assertTrue(prompted)
        self.assertEqual(output, b"x? 4 ")

    def test_a_read_error_is_not_the_end_of_the_input(self) -> None:
        program = self.build(self.translate("begin real x; inreal(2, x) end"))
        done = self.call(program, env={"FILE_2": str(self.folder)}, status=1)
        self.assertIn("cannot read channel 2: Is a directory", done.stderr)

    def test_decimal_commas_and_grouped_digits_are_noted_once(self) -> None:
        source = """begin integer n, i; real x; ininteger(0, n);
            for i := 1 step 1 until n do begin inreal(0, x); outreal(1, x) end end"""
        program = self.build(self.translate(source))
        for data, printed, notes in (
            ("6 0,5;7,25;8,5", "0 5 7 25 8 5 ", 1),
            ("1 2,75\n", "2 ", 1),
            ("3 4,5,6\n", "4 5 6 ", 0),
            ("1 4, 5\n", "4 ", 0),
        ):
            done = self.call(program, input=data)
            self.assertEqual((done.stdout, done.stderr.count("decimal commas")), (printed, notes))
        for data, notes in (("1 12\u202f345.5", 1), ("4 1,000.5 2,000.5", 1), ("2 12 345.5", 0)):
            self.assertEqual(self.call(program, input=data).stderr.count("grouped digits"), notes)


class Conveniences(Case):
    def test_run_leaves_an_ignored_signal_ignored(self) -> None:
        def ignore_signals() -> None:
            for number in (signal.SIGHUP, signal.SIGCHLD):
                signal.signal(number, signal.SIG_IGN)

        compiler = self.write("hang_up", '#!/bin/sh\nkill -HUP $PPID $$\nexec c++ "$@" -O0\n')
        compiler.chmod(0o755)
        env = {**os.environ, "CXX": str(compiler)}
        source = self.write("in.alg", 'begin outstring(1, "alive"); fault("planned", 0) end')
        done = self.call(TRANSLATOR, "--run", source, env=env, preexec_fn=ignore_signals, status=1)
        self.assertEqual(done.stdout, "alive")

    def test_run_passes_on_the_input_and_the_status_and_uses_no_shell(self) -> None:
        source = self.write("a; b $(c).alg", "begin real x; inreal(0, x);\noutreal(1, sqrt(x)) end")
        (scratch := self.folder / "scratch").mkdir()
        flags = "-O0 '-DA60_REAL=long double' -DUNUSED=$(false)"
        env = {**os.environ, "TMPDIR": str(scratch), "CXX": "clang++", "CXXFLAGS": flags}
        self.assertEqual(self.call(TRANSLATOR, "--run", source, input="9", env=env).stdout, "3 ")
        done = self.call(TRANSLATOR, "--run", source, input="-1", env=env, status=1)
        self.assertIn("a; b $(c).alg:2: sqrt", done.stderr)
        self.call(TRANSLATOR, "--run", source, env={**env, "CXX": "false"}, status=2)
        self.assertEqual(list(scratch.iterdir()), [])

    def test_run_with_an_empty_tmpdir(self) -> None:
        env = {**os.environ, "TMPDIR": "", "CXXFLAGS": "-O0"}
        self.assertEqual(self.call(TRANSLATOR, "--run", input=HELLO, env=env).stdout, "hello")

    def test_standalone_needs_no_headers(self) -> None:
        cpp = self.translate(HELLO, "--standalone")
        self.assertNotIn("class Array", cpp)
        self.call("g++", "-std=c++17", self.write("alone.cpp", cpp), "-o", "alone")
        self.assertEqual(self.call("./alone").stdout, "hello")
