"""Brings our HTML and MathML Core down to the XHTML and MathML 2 that QTI 2.1 allows."""

from lxml import etree

from examsmith.lms.packages import Element, clean

NAMESPACE = "http://www.imsglobal.org/xsd/imsqti_v2p1"
_MATHML = "http://www.w3.org/1998/Math/MathML"
_PRESENTATION = ("border", "cellpadding", "start", "style")
_ONLY_ON = {
    "displaystyle": ("mstyle", "mtable"),
    "scriptlevel": ("mstyle",),
    "mathvariant": ("mi", "mn", "mo", "mtext", "mstyle"),
}


def as_qti(tag: str, html: str) -> Element:
    """The HTML as the content of a QTI element."""
    html = clean(html).replace("<math", f'<math xmlns="{_MATHML}"')
    root = etree.fromstring(f'<{tag} xmlns="{NAMESPACE}">{html}</{tag}>')
    for element in root.iter(f"{{{_MATHML}}}mrow"):
        if {"displaystyle", "scriptlevel"} & set(element.keys()):
            element.tag = f"{{{_MATHML}}}mstyle"
    for element in root.iter():
        name = etree.QName(element).localname
        for attribute in element.keys():  # noqa: SIM118
            if attribute in _PRESENTATION or name not in _ONLY_ON.get(attribute, (name,)):
                del element.attrib[attribute]
    return root
