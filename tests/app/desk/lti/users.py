"""Goes between the school and a desk as a browser would, without one."""

import json

import requests
from lxml import html

from tests.app.desk.teachers import EXAM, HOIST, Teacher, text_of
from tests.using import write

TEACHER = "2"


def fields_of(markup):
    return dict(html.fromstring(markup).forms[0].fields)


class Campus:
    def __init__(self, school, folder):
        self.school, self.folder, self.owner = school, folder, Teacher(folder)
        write(folder / "hoist.yaml", HOIST)
        write(folder / "exam.yaml", EXAM)
        self.owner.post("lms/invitation")
        page = html.fromstring(self.owner.get("/teacher/lms").text)
        [self.invitation] = page.xpath("//input[contains(@value, '/register/')]/@value")
        assert "is registered" in text_of(self.register(self.invitation))
        school.registration.set_tool_key_set(self.browser().get("/lti/keys").json)

    def browser(self):
        return self.owner.app.test_client()

    def restart(self):
        self.owner.desk.close()
        self.owner = Teacher(self.folder)

    def register(self, address):
        return self.browser().get(f"{address}?{self.school.registration_query()}")

    def signed(self, user, hint="1"):
        """The form that the LMS has the browser post."""
        login = self.browser().get(self.school.login_address(user, hint))
        return fields_of(requests.get(login.location, timeout=30).text)

    def arrive(self, form):
        return self.waited(self.browser().post("/lti/launch", data=form, follow_redirects=True))

    def waited(self, page):
        while "Refresh" in page.headers:
            for job in self.owner.desk.jobs.running():
                assert job.ended.wait(120)
            page = self.browser().get(page.request.path)
        return page

    def launch(self, user, hint="1"):
        return self.arrive(self.signed(user, hint))

    def enter(self, user, hint="1", browser=None):
        """The page in the window that the button opens."""
        page = self.launch(user, hint)
        found = html.fromstring(page.text).xpath("//a[@id='enter']/@href")
        assert found, text_of(page)
        return (browser or self.browser()).get(found[0], follow_redirects=True)

    def let_in(self):
        self.owner.post("lms/answer", request=self.owner.fields("lms")["request"], allowed="yes")

    def pick(self, name="exam.yaml", hint="Statics", online="yes"):
        if "Is this your desk?" in (page := self.launch(TEACHER, hint)).text:
            self.let_in()
        fields = {"item": self.owner.id(name), "online": online}
        page = self.browser().post(f"{page.request.path}/pick", data=fields, follow_redirects=True)
        if hint not in self.school.courses:
            return self.waited(page)
        action = html.fromstring(page.text).forms[0].action
        return requests.post(action, fields_of(page.text), timeout=30).raise_for_status()

    def sitting(self, link="1"):
        """Its address on the desk."""
        return "/".join(self.enter(TEACHER, link).request.path.split("/")[2:4])

    def papers(self, name="exam_statics"):
        """Each student's mass in kg, read without Examsmith's help."""
        stored = json.loads((self.folder / "sittings" / name / "exam.json").read_bytes())
        return {one["id"]: int(one["draws"]["hoist"]["m"].split()[0]) for one in stored["students"]}

    def drop(self, sitting, rows):
        sheet = "\n".join(["id,hoist.F,hoist.why", *rows]).encode()
        return self.owner.post(f"{sitting}/collect", batch=self.owner.drop({"answers.csv": sheet}))

    def release(self, sitting):
        self.owner.post(f"{sitting}/release", released="yes", unmarked="on", writing="on")
        self.send()

    def send(self):
        self.owner.desk.lti.sender.send_due()

    def act(self, sitting, action, **fields):
        activity = self.owner.fields(f"{sitting}/lms")["activity"]
        return text_of(
            self.owner.post(f"{sitting}/lms", activity=activity, action=action, **fields)
        )
