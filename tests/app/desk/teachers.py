"""A teacher who sends the desk what its pages would, without a browser."""

import json
import secrets
from urllib.parse import quote

from lxml import html

from examsmith.api.workspace.desk import Desk
from examsmith.desk.site import desk_app
from tests.using import write

CLASS = "id\tname\n101\tAda Sample\n102\tNoé Exemple\n103\tSam Placeholder\n"
SITTING = "sittings/exam_1a"
EXAM = "title: Lifting test\nquestions:\n  - hoist.yaml\n"
HOIST = """\
# Mine.
title: Hoist
given:
  m: 200 to 900 step 10 kg
  g: 9.81 m/s^2
text: A hoist lifts << m >> at a steady speed. Take $g = << g >>$.
parts:
  F:
    ask: Find the tension in the cable.
    answer: m * g   # Newton
    unit: N
    marks: 2
  why:
    kind: open
    ask: Why does the speed not matter?
    marks: 3
    rubric:
      - {for: There is no acceleration, marks: 2}
      - {for: So the forces balance, marks: 1}
"""


def text_of(response):
    markup = response.json["html"] if response.is_json else response.text
    return " ".join(html.fromstring(markup).text_content().split())


class Visitor:
    def __init__(self, app, language="en"):
        self.client = app.test_client()
        self.client.environ_base["HTTP_ACCEPT_LANGUAGE"] = language
        self.token = html.fromstring(self.get("/teacher/sign-in").text).body.get("data-csrf")

    def get(self, address):
        return self.client.get(address, follow_redirects=True)

    def send(self, address, **request):
        headers = {"X-Desk": "1", "X-CSRFToken": self.token}
        return self.client.post(address, headers=headers, **request)


class Teacher(Visitor):
    def __init__(self, folder):
        self.folder, self.desk = folder, Desk(folder, "http://localhost")
        self.app = desk_app(self.desk)
        super().__init__(self.app)
        self.get(self.desk.entrance)

    def id(self, name):
        return self.desk.workspace.item("exam", self.desk.workspace.root / name).id

    def post(self, address, **fields):
        """The page that the form leads to, once any job has ended, or else the refusal."""
        response = self.send(f"/teacher/{address}", data=fields)
        if response.status_code != 200:
            return response
        for job in self.desk.jobs.running():
            assert job.ended.wait(120)
        return self.get(response.json["go"])

    def read(self, address):
        response = self.get(f"/teacher/{address}")
        assert response.status_code == 200, text_of(response)
        return text_of(response)

    def fields(self, address):
        """What the page's inputs and text areas hold, by id or by name."""
        page = html.fromstring(self.get(f"/teacher/{address}").text)
        return {one.get("id") or one.name: one.value for one in page.xpath("//input|//textarea")}

    def drop(self, files):
        """Returns the `batch` of a form with these files, by name."""
        batch = secrets.token_hex(12)
        for number, (name, data) in enumerate(files.items()):
            address = f"/teacher/upload/{batch}/{number}/0?name={quote(name)}"
            assert self.send(address, data=data).status_code == 200
        return batch

    def built(self, roster=CLASS, **options):
        """Builds `EXAM`, and returns the address of its sitting."""
        write(self.folder / "hoist.yaml", HOIST)
        write(self.folder / "exam.yaml", EXAM)
        fields = {"class": "new", "title": "1A", "pasted": roster, **options}
        done = self.post(f"exams/{self.id('exam.yaml')}/print", **fields)
        assert "papers are ready" in text_of(done)
        return f"sittings/{self.id(SITTING)}"


def masses(folder):
    """In kg, by student, read without Examsmith's help."""
    stored = json.loads((folder / SITTING / "exam.json").read_text(encoding="utf-8"))
    return {one["id"]: float(one["draws"]["hoist"]["m"].split()[0]) for one in stored["students"]}
