"""A served class, inside the test's process or as the real command."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import examsmith
from examsmith.portal.classroom import Classroom
from examsmith.portal.storage import teachers
from examsmith.portal.web.app import portal_app
from tests.portal.visitors import Visitor, over_http
from tests.using import EXAMPLES, rows, write

SEED = "73519406288"
AMEL, NOE, KHADY, MALLORY = "2401", "2402", "2403", "a/b?c"
MARKUP = "<img src=x onerror=alert(1)>"
N, C, WHY = "clutch_brake.N", "clutch_brake.C", "kinds.why"
PHOTO = f"{WHY}:photo"
EXAM = "title: Clutches\nquestions: [clutch_brake.yaml, kinds.yaml]\n"  # 4 + 9 marks
ROSTER = f"""\
id,name,email
{AMEL},Amel Trabelsi,amel@example.org
{NOE},Noé Lefèvre,noe@example.org
{KHADY},Khady Ndiaye,khady@example.org
{MALLORY},{MARKUP},m@example.org
"""


def write_sources(folder):
    shutil.copytree(EXAMPLES, folder, dirs_exist_ok=True)
    write(folder / "exam.yaml", EXAM)
    write(folder / "roster.csv", ROSTER)


def build(folder, **options):
    options = {"roster": folder / "roster.csv", "out": folder / "class", "seed": SEED} | options
    return examsmith.build(folder / "exam.yaml", pdf=False, **options).folder


class Site:
    """`folder`, `database`, `password` and `application` are a subclass's to set."""

    def _sheet(self, name):
        is_french = b";" in (self.folder / name).read_bytes()[:10]
        return {row["id"]: row for row in rows(self.folder / name, ";" if is_french else ",")}

    def link(self, student):
        return self._sheet("links.csv")[student]["link"]

    def code(self, student):
        return self._sheet("links.csv")[student]["code"]

    def clutch(self, student):
        """The clutch's answers, worked out here from the student's values."""
        row = self._sheet("values.csv")[student]
        pull, spring, f, outer, inner, speed = (
            float(row[f"clutch_brake.{name}"].split()[0].replace(",", "."))
            for name in ("F_a", "F_p", "f", "R_e", "r_e", "speed")
        )
        torque = (pull - spring) * f * 2 / 3 * (outer**3 - inner**3) / (outer**2 - inner**2) / 1000
        power = torque * speed * 6.283185307 / 60 / 1000
        return {N: f"{pull - spring:g}", C: f"{torque:.4g}", "clutch_brake.P": f"{power:.4g}"}

    def wedges(self, student):
        """Whether the cone's angle is under its friction angle, which is from 14° to 19.3°."""
        return float(self._sheet("values.csv")[student]["kinds.alpha"].split()[0]) < 14

    def visitor(self):
        return Visitor(self.application)

    def paper(self, student):
        return self.visitor().get(self.link(student))

    def teacher(self, address="/teacher"):
        page = self.visitor().get("/teacher").press("Sign in", password=self.password)
        return page.visitor.get(address)

    def close(self):
        return self.teacher().press("Close the exam").press("Yes, close now")

    def release(self):
        asked = self.close().follow("Results").press("Release the results")
        if "Release anyway" in asked.all("//button"):
            asked.press("Release anyway")

    def graded(self):
        students = examsmith.grade(self.folder, database=self.database).students
        return {student.id: student for student in students}

    def typed(self, student):
        """What `grade` reads."""
        return {name: one.typed for name, one in self.graded()[student].parts.items() if one.typed}


class InProcess(Site):
    def __init__(self, folder, database, *, https=False):
        self.folder, self.database = folder, database
        self.classroom = Classroom(folder, database, "http://localhost")
        self.application = portal_app(self.classroom, https=https)
        with self.classroom.database.writing() as connection:
            self.password = teachers.new_password(connection)

    def stop(self):
        self.classroom.close()


class Running(Site):
    def __init__(self, source, database, log, *flags):
        self.folder, self.database, self.log = Path(source), database, log
        command = [sys.executable, "-m", "examsmith", "serve", str(source), "--port", "0", *flags]
        with log.open("ab") as errors:
            self.process = subprocess.Popen(
                command + (["--database", database] if database else []),
                stdout=subprocess.PIPE,
                stderr=errors,
                encoding="utf-8",
                errors="replace",
            )
        self.said = ""
        for line in self.process.stdout:
            self.said += line
            if "Ctrl+C" in line:
                break
        assert "Ctrl+C" in self.said, log.read_text()
        self.url = re.findall(r"http://127\.0\.0\.1:\d+", self.said)[-1]
        self.password = "".join(re.findall(r"Password: +(\S+)", self.said))
        self.application = over_http(self.url)

    def stop(self):
        """Returns all that it printed."""
        if not self.process.stdout.closed:
            self.process.terminate()
            self.said += self.process.communicate(timeout=60)[0]
        return self.said + self.log.read_text(encoding="utf-8", errors="replace")
