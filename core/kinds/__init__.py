"""The model of each kind of answer. To add one, add a module with a `PartSpec` subclass."""

from collections.abc import Mapping
from functools import cache
from importlib import import_module
from pkgutil import iter_modules
from typing import get_args

from examsmith.core.spec.parts import PartSpec

USUAL_KIND = "number"
"""The kind of a part that names none."""


@cache
def kinds() -> Mapping[str, type[PartSpec]]:
    """Each model, by the values that its `kind` key allows."""
    modules = (import_module(f"{__name__}.{found.name}") for found in iter_modules(__path__))
    return {
        name: model
        for module in modules
        for model in vars(module).values()
        if isinstance(model, type) and issubclass(model, PartSpec) and "kind" in model.model_fields
        for name in get_args(model.model_fields["kind"].annotation)
    }
