"""Takes a question's pictures out of the XML, as files that a paper can print."""

import base64
import hashlib
import io
from urllib.parse import unquote, unquote_to_bytes

import PIL.Image

from examsmith.core import limits
from examsmith.core.errors import AuthorError
from examsmith.generator.document.image_files import file_image
from examsmith.lms.moodle_import.bank import Element, text_of
from examsmith.lms.moodle_import.draft import Draft

_MOST_PIXELS = 25_000_000


def _data(source: str, holder: Element) -> bytes:
    if source.startswith("data:"):
        kind, _, data = source.partition(",")
        return (
            base64.b64decode(unquote(data) + "==") if "base64" in kind else unquote_to_bytes(data)
        )
    wanted = unquote(source.partition("?")[0]).removeprefix("@@PLUGINFILE@@")
    question = next(holder.iterancestors("question"), holder)
    for file in (*holder.iterfind("file"), *question.iter("file")):
        if wanted in (file.get("path", "/") + file.get("name", ""), file.get("name")):
            return base64.b64decode((file.text or "") + "==")
    if source == text_of(question, "image"):  # the one picture of a question before Moodle 2
        return base64.b64decode(text_of(question, "image_base64") + "==")
    raise AuthorError("is not in the file")


def _printable(data: bytes) -> tuple[bytes, str]:
    if b"<svg" in data[:2000]:
        return data, "svg"
    picture = PIL.Image.open(
        io.BytesIO(data), formats=["PNG", "JPEG", "GIF", "BMP", "WEBP", "TIFF"]
    )
    if picture.format in ("PNG", "JPEG"):
        return data, "png" if picture.format == "PNG" else "jpg"
    if picture.width * picture.height > _MOST_PIXELS:
        raise AuthorError("is too large")
    picture.convert("RGBA").save(converted := io.BytesIO(), "PNG")
    return converted.getvalue(), "png"


def keep_picture(draft: Draft, source: str, holder: Element) -> str | None:
    """Saves the picture and returns its path. A missing one is listed as lost, and gives None."""
    try:
        data, suffix = _printable(_data(source, holder))
        if len(data) > limits.IMAGE_BYTES:
            raise AuthorError("is too large")
        file_image(f"picture.{suffix}", data, None, str)
    except (OSError, ValueError, PIL.Image.DecompressionBombError) as error:
        is_plain = isinstance(error, AuthorError) and error.message.startswith("is ")
        name = unquote(source).removeprefix("@@PLUGINFILE@@/")[:80]
        draft.lose(
            f"the picture '{name}' {error if is_plain else 'cannot be read'}: add it by hand"
        )
        return None
    # Named by content, so that a file of that name is never another picture.
    path = f"images/{draft.stem[:30]}-{hashlib.sha256(data).hexdigest()[:8]}.{suffix}"
    draft.images[path] = data
    return path
