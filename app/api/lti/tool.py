"""Puts the LTI tool together."""

from examsmith.api.lti.activities import Activities
from examsmith.api.lti.arrivals import Arrivals
from examsmith.api.lti.platforms import Platforms
from examsmith.api.lti.sending import Sender
from examsmith.api.workspace.books import Books
from examsmith.api.workspace.folder import Workspace
from examsmith.api.workspace.jobs import Jobs
from examsmith.api.workspace.online import Online


class Tool:
    def __init__(
        self, workspace: Workspace, jobs: Jobs, books: Books, online: Online, url: str
    ) -> None:
        folder = workspace.own / "lti"
        self.platforms = Platforms(folder, url)
        self.activities = Activities(folder / "activities", workspace, self.platforms)
        self.arrivals = Arrivals(workspace, jobs, online, self.platforms, self.activities)
        self.sender = Sender(books, self.platforms, self.activities)
