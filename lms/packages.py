"""What the XML formats share: clean text, and a ZIP that is the same for the same content."""

import io
import re
from collections.abc import Mapping
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from lxml import etree

from examsmith.core.exams.exam import Sitting
from examsmith.core.questions.variant import stable_hash

Element = etree._Element
_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def clean(text: str) -> str:
    return _NOT_XML.sub("", text)


def xml_bytes(root: Element) -> bytes:
    return etree.tostring(root, encoding="UTF-8", xml_declaration=True) + b"\n"


def zip_bytes(members: Mapping[str, bytes]) -> bytes:
    packed = io.BytesIO()
    with ZipFile(packed, "w") as archive:
        for name, data in members.items():
            entry = ZipInfo(name)
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, data, ZIP_DEFLATED)
    return packed.getvalue()


def package_id(sitting: Sitting) -> str:
    """An id that changes with the variants, since an LMS replaces what it imported under one id."""
    codes = (paper.code for paper in sitting.papers.values())
    return f"examsmith_{stable_hash(sitting.exam.title, sitting.lms_format, *codes):032x}"
