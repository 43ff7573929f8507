"""A different engineering exam paper for every student, marked as a careful teacher would.

Only the names exported here are public.
"""

TYPE_CHECKING = False  # importing typing would slow down --help
if TYPE_CHECKING:
    from examsmith.api.building import build
    from examsmith.api.checking import check
    from examsmith.api.exporting import export
    from examsmith.api.grading import grade
    from examsmith.api.importing import import_questions
    from examsmith.api.marking import mark
    from examsmith.api.scanning import scan
    from examsmith.api.solving import solve
    from examsmith.core.errors import InputError

__all__ = [
    "InputError",
    "build",
    "check",
    "export",
    "grade",
    "import_questions",
    "mark",
    "scan",
    "solve",
]

_MODULES = {
    "InputError": "core.errors",
    "build": "api.building",
    "check": "api.checking",
    "export": "api.exporting",
    "grade": "api.grading",
    "import_questions": "api.importing",
    "mark": "api.marking",
    "scan": "api.scanning",
    "solve": "api.solving",
}


def __getattr__(name: str) -> object:
    """Imports each name on first use, so that marking does not load the PDF engine."""
    from importlib import import_module

    if name not in _MODULES:
        raise AttributeError(f"module 'examsmith' has no attribute '{name}'")
    globals()[name] = found = getattr(import_module(f"examsmith.{_MODULES[name]}"), name)
    return found


def __dir__() -> list[str]:
    return __all__
