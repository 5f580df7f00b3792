"""Lets `pip install .` build the Python module with the project's CMake."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

NAME = "@name@"


class BuildWithCMake(build_ext):
    def build_extension(self, extension: Extension) -> None:
        build = Path(self.build_temp).resolve()
        options = [f"-DPython_EXECUTABLE={sys.executable}", "-D@NAME@_PYTHON=ON"]
        subprocess.check_call(["cmake", "-S", Path(__file__).parent, "-B", build, *options])
        jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL", str(min(os.cpu_count() or 1, 4)))
        target = ["--target", f"{NAME}_python", "--config", "Release"]
        subprocess.check_call(["cmake", "--build", build, *target, "--parallel", jobs])

        module = Path(self.get_ext_fullpath(extension.name))  # type: ignore[no-untyped-call]
        # Type checkers look for the types of a lone module in a folder of this name.
        stubs = module.parent / f"{NAME}-stubs"
        stubs.mkdir(parents=True, exist_ok=True)
        shutil.copy(build / f"{NAME}.pyi", stubs / "__init__.pyi")
        shutil.copy(build / module.name, module)


setup(
    name=NAME,
    version="1.0",
    install_requires=["numpy"],
    packages=[],
    ext_modules=[Extension(NAME, sources=[])],
    cmdclass={"build_ext": BuildWithCMake},
)
