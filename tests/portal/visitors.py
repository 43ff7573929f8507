"""Students and teachers with no script: they see only pages, and send only the forms on them."""

import http.client
import io
from urllib.parse import urlsplit

import lxml.html
from PIL import Image
from werkzeug.datastructures import MultiDict
from werkzeug.test import Client
from werkzeug.wrappers import Request, Response


def over_http(url):
    """A WSGI application that passes each request to a server on this computer."""

    @Request.application
    def forward(request):
        connection = http.client.HTTPConnection(urlsplit(url).netloc, timeout=60)
        try:
            path = request.full_path.removesuffix("?")
            connection.request(request.method, path, request.get_data(), dict(request.headers))
            reply = connection.getresponse()
            return Response(reply.read(), reply.status, reply.getheaders())
        finally:
            connection.close()

    return forward


def image(colour="red", size=(60, 40), kind="PNG", **options):
    Image.new("RGB", size, colour).save(data := io.BytesIO(), kind, **options)
    return data.getvalue()


class Page:
    def __init__(self, visitor, response):
        self.visitor, self.response = visitor, response
        self.status, self.html = response.status_code, response.text
        self.address = response.request.full_path
        self.tree = lxml.html.fromstring(self.html)
        self.text = " ".join(self.tree.body.text_content().split())

    def all(self, path):
        return [" ".join(found.text_content().split()) for found in self.tree.xpath(path)]

    def fields(self, button):
        """Where the form with that button goes, and what it sends if it is left alone."""
        [pressed] = self.tree.xpath("//button[normalize-space()=$words]", words=button)
        [form] = pressed.xpath("ancestor::form")
        fields = MultiDict(form.form_values())
        if pressed.get("name"):
            fields[pressed.get("name")] = pressed.get("value")
        return form.get("action") or self.address, fields

    def press(self, button, typed=(), **more):
        address, fields = self.fields(button)
        for name, value in (dict(typed) | more).items():
            assert self.tree.xpath("//*[@name=$name]", name=name), f"no field {name}"
            value = (io.BytesIO(value), "upload.png") if isinstance(value, bytes) else value
            fields.setlist(name, value if isinstance(value, list) else [value])
        return self.visitor.post(address, fields)

    def value(self, name):
        return self.tree.xpath("//*[@name=$name]", name=name)[0].value

    def follow(self, words):
        return self.visitor.get(self.tree.xpath("//a[normalize-space()=$w]/@href", w=words)[0])

    def autosave(self, answers, sender="tab:1"):
        """What the page's script sends. The page itself stays as it was loaded."""
        fields = MultiDict({name: self.value(name) for name in ("csrf_token", "paper")})
        fields["sender"] = sender
        for name, value in answers.items():
            fields[f"seen:{name}"] = self.value(f"seen:{name}")
            fields[name] = (io.BytesIO(value), "upload.png") if isinstance(value, bytes) else value
        headers = {"Accept": "application/json"}
        return self.visitor.client.post("/paper/answers", data=fields, headers=headers)


class Visitor:
    def __init__(self, application):
        self.client = Client(application)

    def get(self, address):
        parts = urlsplit(address)
        return Page(self, self.client.get(f"{parts.path}?{parts.query}", follow_redirects=True))

    def post(self, address, fields):
        response = self.client.post(address, data=fields, follow_redirects=True)
        return Page(self, response) if response.mimetype == "text/html" else response


def hand_in(page, typed=()):
    page = page.press("Hand in", typed)
    return page.press(page.all("//button")[-1]) if "Not handed in yet" in page.all("//h2") else page


def give_marks(page, marks):
    """`marks` maps (student, part) to a mark, or to a mark and a comment."""
    typed = {}
    for field in page.tree.xpath("//input[starts-with(@name, 'student.')]"):
        index = field.name.partition(".")[2]
        if (given := marks.get((field.value, page.value(f"part.{index}")))) is not None:
            mark, comment = given if isinstance(given, tuple) else (given, "")
            typed |= {f"marks.{index}": mark, f"comment.{index}": comment}
    assert len(typed) == 2 * len(marks)
    return page.press("Save the marks", typed)
