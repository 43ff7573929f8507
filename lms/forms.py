"""Google Forms and Microsoft Forms, whose exports are answer sheets with a time on each row."""

from examsmith.lms.people import Listing


def time_column(listing: Listing) -> int | None:
    """When each row was sent; None if the table is not a form's export."""
    return listing.named.get("timestamp", listing.named.get("completion_time"))
