"""The reports that Moodle and Canvas write for a small quiz."""

from examsmith.core.tables import csv_bytes
from tests.lms.classes import sitting_of

SITTING = sitting_of({"belt": ["T", "t", "C"], "gear": ["z"]})
NEW = "Last name,First name,Email address,Status,Started,Completed,Duration,Grade/4.00"
OLD = "Nom,Prénom,Adresse de courriel,État,Commencé le,Terminé,Temps utilisé,Note/4"
CANVAS = "name,id,sis_id,section,section_id,submitted,attempt,5: A,3.0,6: B,1.0,n correct,score"


def moodle(*attempts, header=NEW):
    word = "Response" if header == NEW else "Réponse"
    rows = [[*header.split(","), f"{word} 1", f"{word} 2"]]
    for state, started, *cells in attempts:
        rows.append(
            ["Trabelsi", "Amel", "amel@example.org", state, started, started, "", "", *cells]
        )
    return csv_bytes(rows, "en")
