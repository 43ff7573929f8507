"""The keys of a question file and of an exam file."""

from datetime import datetime
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, WithJsonSchema

from examsmith.core.spec.fields import (
    Language,
    Marks,
    Prose,
    Scalar,
    Scalars,
    Spec,
    Switch,
    lower_case,
)
from examsmith.core.spec.parts import GIVEN_SCHEMA, MOST_DIGITS, AnyPart


class Let(Spec):
    formula: Scalar
    unit: Scalar | None = None
    """The unit in which it prints."""
    digits: Annotated[int, Field(ge=1, le=MOST_DIGITS)] = 4
    """Significant digits. A value that the statement prints is used as printed."""
    trim: Switch = False
    """Zeros at the end of its decimals are not printed."""


def _let(value: object) -> object:
    return value if isinstance(value, dict) else {"formula": value}


class QuestionSpec(Spec):
    """An Examsmith question."""

    id: Scalar = ""
    """Its name in sheets and results. The file's name by default."""
    title: Prose = ""
    tags: Scalars = Field(default_factory=list)
    language: Language | None = None
    """The language of its papers when it is built alone."""
    given: dict[str, Annotated[Any, WithJsonSchema(GIVEN_SCHEMA)]] = Field(default_factory=dict)
    """What is drawn: `500 to 900 step 10 N`, a list, a fixed value, or a list of rows."""
    tables: dict[str, Annotated[list[dict[str, Prose]], Field(min_length=1, max_length=1000)]] = (
        Field(default_factory=dict)
    )
    """Fixed rows, by the table's name. `IPE.W` is a column, and << IPE >> prints the table."""
    complex: Scalar = ""
    """The name of the imaginary unit, such as j. Without it, a complex value is a fault."""
    let: dict[str, Annotated[Let, BeforeValidator(_let, json_schema_input_type=Let | Scalar)]] = (
        Field(default_factory=dict, max_length=200)
    )
    """Named formulas that are not asked."""
    require: Scalars = Field(default_factory=list)
    """Conditions that every draw must meet."""
    symbols: dict[str, Prose] = Field(default_factory=dict)
    """The LaTeX to print for a name, in place of the name itself. It may vary by language."""
    figures: dict[str, dict[str, Any]] = Field(default_factory=dict)
    """Figures by name. Place one in a text with ![](name)."""
    text: Prose = ""
    """The statement: Markdown with $maths$. << R >> prints a value with its unit."""
    parts: dict[str, AnyPart] = Field(default_factory=dict, max_length=200)
    """What is asked, in order. Each name is the answer's symbol."""
    explain: Prose = ""
    """The method, printed at the head of the solution."""


class Pick(Spec):
    pick: Annotated[int, Field(ge=1)] = 1
    """How many of the questions each student gets."""
    pool: Scalars = Field(alias="from", min_length=1)
    """Paths or bank:<id>, all worth the same."""


def _pick(value: object) -> object:
    return value if isinstance(value, dict) else {"from": [value]}


ListedQuestion = Annotated[Pick, BeforeValidator(_pick, json_schema_input_type=Pick | Scalar)]


class Section(Spec):
    title: Prose = ""
    text: Prose = ""
    questions: list[ListedQuestion] = Field(min_length=1)


class FrontSpec(QuestionSpec):
    """An exam's own texts, as a question with no part.

    The code that checks and prints questions then serves them too.
    """

    sections: list[Section] = Field(default_factory=list)


class Header(Spec):
    school: Prose = ""
    course: Prose = ""
    teacher: Prose = ""
    date: Prose = ""


class Layout(Spec):
    typst: Scalar = ""
    """A Jinja2 layout for the embedded engine."""
    latex: Scalar = ""
    """A Jinja2 layout for the LaTeX sources."""


class ExamSpec(Spec):
    """An Examsmith exam."""

    title: Prose
    questions: list[ListedQuestion] = Field(default_factory=list)
    """Paths, bank:<id>, or `pick` with `from`."""
    sections: list[Section] = Field(default_factory=list)
    """Titled groups of questions, which follow those of `questions`."""
    language: Language = "en"
    duration: Prose = ""
    instructions: Prose = ""
    figures: dict[str, dict[str, Any]] = Field(default_factory=dict)
    """Figures for the instructions and the sections' texts."""
    total: Annotated[Marks, Field(gt=0)] | None = None
    """The final mark is scaled to it."""
    decimals: Annotated[int, Field(ge=0, le=6)] = 2
    """The decimals of the final mark."""
    paper: Annotated[
        Literal["a4", "letter"],
        BeforeValidator(lower_case),
        WithJsonSchema({"enum": ["A4", "a4", "Letter", "letter"]}),
    ] = "a4"
    scan: bool = True
    """Whether papers carry the page codes and boxes that `examsmith scan` needs."""
    tagged: bool = False
    """Whether PDFs are tagged for screen readers. It is slower, and pdflatex cannot do it."""
    header: Header = Field(default_factory=Header)
    layout: Layout = Field(default_factory=Layout)
    opens: datetime | None = None
    """When the portal opens, as in 2027-01-12 08:00. The server's time, unless a zone is given."""
    closes: datetime | None = None
    """When the portal closes."""

    @property
    def all_sections(self) -> list[Section]:
        """The sections in order. Questions in no section come first, in an untitled one."""
        loose = [Section.model_construct(questions=self.questions)] if self.questions else []
        return loose + self.sections
