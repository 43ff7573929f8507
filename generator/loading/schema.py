"""The JSON Schemas of question and exam files, with which an editor completes and checks them.

`python -m examsmith.generator.loading.schema templates/schemas` writes them again.
"""

import ast
import inspect
import json
import sys
from itertools import pairwise
from pathlib import Path
from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue, models_json_schema
from pydantic_core import core_schema

from examsmith.core.spec.files import ExamSpec, QuestionSpec
from examsmith.generator.document.pictures import FileFigure
from examsmith.generator.figures import KINDS, figure_class

_MODELS: dict[str, type[BaseModel]] = {"question": QuestionSpec, "exam": ExamSpec}


def _descriptions(model: type[BaseModel]) -> dict[str, str]:
    """Each field's docstring. pydantic could read them too, but would do so at every start."""
    found = {}
    for owner in reversed(model.mro()[: model.mro().index(BaseModel)]):
        [definition] = ast.parse(inspect.getsource(owner)).body
        for pair in pairwise(getattr(definition, "body", ())):
            match pair:
                case ast.AnnAssign(target=ast.Name(name)), ast.Expr(ast.Constant(str(text))):
                    found[name] = inspect.cleandoc(text)
                case (_, ast.AnnAssign(target=ast.Name(name))):
                    found.pop(name, None)
    return found


class _AsYamlSeesIt(GenerateJsonSchema):
    """Adapts the schema for editors: we read every scalar as text, but they see 2 as a number."""

    def str_schema(self, schema: core_schema.StringSchema) -> JsonSchemaValue:
        return super().str_schema(schema) | {"type": ["string", "number", "boolean"]}

    def model_schema(self, schema: core_schema.ModelSchema) -> JsonSchemaValue:
        described, model = super().model_schema(schema), schema["cls"]
        for name, text in _descriptions(model).items():
            if name in model.model_fields:
                described["properties"][model.model_fields[name].alias or name]["description"] = (
                    text
                )
        return described

    def datetime_schema(self, schema: core_schema.DatetimeSchema) -> JsonSchemaValue:
        return {"type": "string"}

    def tagged_union_schema(self, schema: core_schema.TaggedUnionSchema) -> JsonSchemaValue:
        choices = (self.generate_inner(choice) for choice in schema["choices"].values())
        return self.get_flattened_anyof(list(choices))  # a model may serve several kinds

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def json_schema(kind: str) -> str:
    figures: dict[str, type[BaseModel]] = {name: figure_class(name) for name in KINDS}
    models: list[type[BaseModel]] = [_MODELS[kind], FileFigure, *figures.values()]
    references, schema = models_json_schema(
        [(model, "validation") for model in models], schema_generator=_AsYamlSeesIt
    )
    definitions = schema["$defs"]
    for name, model in figures.items():
        definitions[model.__name__]["properties"]["kind"] = {"const": name}
    root = definitions.pop(_MODELS[kind].__name__)
    any_figure = {"anyOf": [references[model, "validation"] for model in models[1:]]}
    root["properties"]["figures"]["additionalProperties"] = any_figure
    whole = {"$schema": _AsYamlSeesIt.schema_dialect, **root, "title": f"Examsmith {kind}"}
    return json.dumps(whole | {"$defs": definitions}, indent=1, ensure_ascii=False) + "\n"


if __name__ == "__main__":
    for name in _MODELS:
        Path(sys.argv[1], f"{name}.schema.json").write_bytes(json_schema(name).encode())
