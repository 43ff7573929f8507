"""Programs that some tests need. A user's machine may lack them; CI may not."""

import os
import shutil

import pytest


def require(available, reason):
    if available:
        return
    if os.environ.get("CI"):
        pytest.fail(f"{reason}, and CI must skip nothing")
    pytest.skip(reason)


def require_pdflatex():
    require(shutil.which("pdflatex"), "needs pdflatex")
