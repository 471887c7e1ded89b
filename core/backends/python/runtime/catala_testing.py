"""Test programs. As a script, `catala_testing.py MODULE.py… -- ARGUMENT…` runs the tests of the last module."""

import importlib.util
import pathlib
import sys
import types

if sys.version_info < (3, 11):
    sys.exit("This Python is too old: generated code needs 3.11 or later.")

from catala_base import CatalaError, to_json
from catala_notation import Lang, catala_set_lang

_OPTIONS = ("--test", "--json")


def report_errors() -> None:
    """Makes an uncaught Catala error print as a message, without a traceback."""
    for stream in (sys.stdout, sys.stderr):
        stream.reconfigure(encoding="utf-8", newline="\n")

    def report(kind, error, traceback):
        if isinstance(error, CatalaError):
            print(f"\x1b[1;31m[ERROR]\x1b[m {error}", file=sys.stderr)
        else:
            sys.__excepthook__(kind, error, traceback)

    sys.excepthook = report


def run_tests(language: Lang, tests: dict) -> None:
    """Runs the scopes named on the command line, or else all of them."""
    catala_set_lang(language)
    arguments = sys.argv[1:]
    names = [argument for argument in arguments if argument not in _OPTIONS]
    for name in names:
        if name not in tests:
            sys.exit(f"\x1b[1;31m[ERROR]\x1b[m There is no test scope {name}. The test scopes are: {', '.join(tests)}.")
    for name in names or tests:
        result = tests[name]()
        print(f"\x1b[32m[RESULT]\x1b[m Scope {name} executed successfully.", file=sys.stderr, flush=True)
        if "--test" not in arguments:
            print(_json(result) if "--json" in arguments else result, flush=True)


def _json(result) -> str:
    try:
        return to_json(result)
    except TypeError as error:
        sys.exit(f"\x1b[1;31m[ERROR]\x1b[m {error}")


def _launch(arguments: list[str]) -> None:
    """Generated modules import one another relatively, so this makes one package of files that lie apart."""
    report_errors()
    end = arguments.index("--")
    *dependencies, main = arguments[:end]
    package = sys.modules["catala_modules"] = types.ModuleType("catala_modules")
    package.__path__ = []
    for path in dependencies:
        name = pathlib.Path(path).stem
        specification = importlib.util.spec_from_file_location(f"{package.__name__}.{name}", path)
        module = sys.modules[specification.name] = importlib.util.module_from_spec(specification)
        specification.loader.exec_module(module)
        setattr(package, name, module)
    sys.argv = [main, *arguments[end + 1 :]]
    specification = importlib.util.spec_from_file_location(f"{package.__name__}.__main__", main)
    code = specification.loader.get_code(specification.name)
    exec(code, {"__name__": "__main__", "__package__": package.__name__})


if __name__ == "__main__":
    _launch(sys.argv[1:])
