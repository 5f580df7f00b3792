"""Calls the module that test_python.py has built of python_routines.alg."""

import importlib
import itertools
import threading
import unittest
from typing import Any

import numpy as np

num: Any = importlib.import_module("num")


class Numbers(unittest.TestCase):
    def test_a_scratch_variable_is_left_out(self) -> None:
        self.assertEqual(num.partial_sum(4, lambda k: k * k), 30)
        self.assertEqual(num.partial_sum(term=lambda k: k, n=3), 6)
        self.assertIn("Adds the first n terms", num.partial_sum.__doc__)

    def test_results_follow_the_value(self) -> None:
        self.assertEqual(num.divide(1, 4, 7), (True, 0.25, 8))

    def test_the_variables_of_the_library_can_be_read_and_set(self) -> None:
        num.variables.weight, num.variables.table = 2, [0, 3]
        self.assertEqual((num.weighted(), list(num.variables.table)), (6, [6, 3]))

    def test_faults_and_jumps_are_exceptions(self) -> None:
        self.assertEqual(num.root(4, "abc"), 5)
        with self.assertRaisesRegex(num.Jump, "negative"):
            num.root(-1, "")
        with self.assertRaisesRegex(num.Fault, "stack is exhausted"):
            num.deep(-1)

    def test_other_threads_run_during_a_call(self) -> None:
        started, ticks = threading.Event(), 0

        def work() -> None:
            started.set()
            num.spin(20_000_000)

        worker = threading.Thread(target=work)
        worker.start()
        started.wait()
        while worker.is_alive():
            worker.join(0.001)
            ticks += 1
        # If the call kept the lock, this thread could not count until it had ended.
        self.assertGreater(ticks, 5)


class Arrays(unittest.TestCase):
    def test_an_array_is_used_in_place_with_any_strides(self) -> None:
        a = np.arange(6.0)
        num.scale(a[::-2], 1, 2, lambda_=10)
        num.scale(num.view(a, 0), 0, 1, 2)
        self.assertEqual(list(a), [0, 2, 2, 30, 4, 50])
        with self.assertRaisesRegex(num.Fault, "outside the bounds 1:6"):
            num.scale(a, 0, 1, 2)

    def test_an_input_converts_and_starts_where_the_routine_needs(self) -> None:
        self.assertEqual(num.horner([1, 2, 3], 2, 10), 321)
        flags = np.zeros(1, bool)
        self.assertEqual(num.corner(np.array([[1, 2], [3, 4]], np.int32).T, flags), 3)
        self.assertTrue(flags[0])
        with self.assertRaises(TypeError):
            num.corner([[1, 2.5]], flags)

    def test_an_array_that_is_changed_is_never_copied(self) -> None:
        frozen = np.zeros(2)
        frozen.flags.writeable = False
        unaligned = np.zeros(17, np.uint8)[1:].view(float)
        for wrong in ([1.0], np.zeros(2, np.float32), np.zeros(2, ">f8"), frozen, unaligned):
            with self.assertRaisesRegex(TypeError, "writable"):
                num.scale(wrong, 1, 1, 2)

    def test_no_argument_crashes(self) -> None:
        arrays = [None, "a", 1, [], [[1.0]], np.zeros(0), np.zeros((2, 2)), np.zeros(3), object()]
        sizes = [-(2**63), -1, 0, 2, 2**53, 2**63 - 1, 2**70, 1.5, None]
        raised = set()
        for array, first, last in itertools.product(arrays, sizes, sizes):
            try:
                num.scale(array, first, last, 2)
            except (TypeError, OverflowError, num.Fault) as error:
                raised.add(type(error))
        self.assertEqual(raised, {TypeError, OverflowError, num.Fault})


class Callbacks(unittest.TestCase):
    def test_a_callback_returns_what_it_is_to_set(self) -> None:
        y = np.array([1.0, 2.0])
        num.advance(lambda y, d, limit: (-y, 0.5), y, 2, 1)
        self.assertEqual(list(y), [0.5, 1])
        with self.assertRaises(TypeError):
            num.advance(lambda y, d, limit: (1, 2), y, 2, 1)

    def test_a_callback_may_change_an_array_and_keep_it(self) -> None:
        kept = []

        def slope(y: Any, d: Any, limit: float) -> float:
            d[:] = 3
            kept.append(d)
            return 1

        y = np.zeros(100)
        num.advance(slope, y, 100, 1)
        num.advance(lambda y, d, limit: None, y, 100, 1)
        self.assertEqual((y[99], kept[0].sum()), (3, 300))

    def test_an_exception_passes_through(self) -> None:
        with self.assertRaises(ZeroDivisionError):
            num.partial_sum(2, lambda k: 1 / (k - 2))
        with self.assertRaises(TypeError):
            num.partial_sum(2, lambda k: None)

    def test_a_procedure_is_lent_only_for_the_call(self) -> None:
        kept: list[Any] = []

        def user(twice: Any) -> float:
            kept.append(twice)
            return float(twice(3))

        self.assertEqual(num.lend(user), 6)
        with self.assertRaisesRegex(RuntimeError, "only within"):
            kept[0](3)
        self.assertEqual(num.lend(lambda twice: twice(-1)), -1)
