"""A teacher who sends the desk what its pages would, without a browser."""

import secrets
from urllib.parse import quote

from lxml import html

from examsmith.api.workspace.desk import Desk
from examsmith.desk.site import desk_app

CLASS = "id\tname\n101\tAda Sample\n102\tNoé Exemple\n103\tSam Placeholder\n"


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
