"""Pack a reply for Telegram, and send it or put it in place of an earlier one."""

import logging
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from telegram import (
    Bot,
    ForceReply,
    InlineKeyboardMarkup,
    InputFile,
    InputMediaPhoto,
    LinkPreviewOptions,
    ReplyParameters,
)
from telegram.constants import MessageLimit, ParseMode
from telegram.error import BadRequest

from bot.logs import log_failure
from bot.reply import Document, Reply
from bot.telegram.render import html_within, keyboard

log = logging.getLogger(__name__)

NO_PREVIEW = LinkPreviewOptions(is_disabled=True)


@dataclass(frozen=True, kw_only=True)
class Parcel:
    """One message. `quoting` and `replacing` are the numbers of other messages, or 0."""

    text: str
    keyboard: InlineKeyboardMarkup | None
    photo: bytes | None = None
    caption: str | None = None
    document: Document | None = None
    topic_id: int = 0
    quoting: int = 0
    replacing: int = 0
    over_photo: bool = False
    forcing_a_reply: bool = False

    def as_text(self) -> "Parcel":
        """A photo cannot become text, so that goes as a new message."""
        return replace(self, photo=None, replacing=0 if self.over_photo else self.replacing, over_photo=False)

    def after(self, refusal: BadRequest) -> "Parcel | None":
        """What to try once Telegram has refused this."""
        reason = refusal.message.lower()
        if "thread not found" in reason and self.topic_id:
            return replace(self, topic_id=0)
        if "chat not found" in reason or "topic_closed" in reason:
            return None
        if self.replacing and "rights" not in reason:
            return replace(self, replacing=0, over_photo=False, photo=None if self.photo is _blank() else self.photo)
        if self.document:
            return replace(self, document=None, text="I am not allowed to send files in this chat.")
        return self.as_text() if self.photo else None


def packed(
    reply: Reply, *, topic_id: int, quoting: int, replacing: int, over_photo: bool, forcing_a_reply: bool = False
) -> Parcel:
    """The schematic with a caption, or the text alone where that cannot be."""
    caption = html_within(reply, MessageLimit.CAPTION_LENGTH)
    photo = picture_of(reply) if caption else None
    if over_photo and caption and not photo:
        photo = _blank()  # The old picture would mislead.
    in_place = replacing and not reply.document and (photo or not over_photo)
    return Parcel(
        text=caption if caption and not reply.working else text_of(reply),
        keyboard=keyboard(reply),
        photo=photo,
        caption=caption,
        document=reply.document,
        topic_id=topic_id,
        quoting=quoting,
        replacing=replacing if in_place else 0,
        over_photo=over_photo,
        forcing_a_reply=forcing_a_reply,
    )


def picture_of(reply: Reply) -> bytes | None:
    try:
        return reply.picture()
    except Exception:
        log_failure(log, "Drawing failed, so the text goes alone")
        return None


def text_of(reply: Reply) -> str:
    return html_within(reply, MessageLimit.MAX_TEXT_LENGTH) or reply.as_html()


async def deliver(bot: Bot, chat_id: int, parcel: Parcel) -> int:
    """Give the number of the message that now holds it."""
    if parcel.replacing:
        await _put_in_place(bot, chat_id, parcel)
        return parcel.replacing
    common: dict[str, Any] = {
        "parse_mode": ParseMode.HTML,
        # A message has buttons or opens the asker's reply box, never both.
        "reply_markup": parcel.keyboard or (ForceReply(selective=True) if parcel.forcing_a_reply else None),
        "message_thread_id": parcel.topic_id or None,
        "reply_parameters": ReplyParameters(parcel.quoting, allow_sending_without_reply=True)
        if parcel.quoting
        else None,
    }
    if parcel.document:
        sent = await bot.send_document(
            chat_id, InputFile(parcel.document.content, parcel.document.name), parcel.text, **common
        )
    elif parcel.photo:
        sent = await bot.send_photo(chat_id, InputFile(parcel.photo, "belt.png"), parcel.caption, **common)
    else:
        sent = await bot.send_message(chat_id, parcel.text, link_preview_options=NO_PREVIEW, **common)
    return sent.message_id


async def _put_in_place(bot: Bot, chat_id: int, parcel: Parcel) -> None:
    where: dict[str, Any] = {"chat_id": chat_id, "message_id": parcel.replacing, "reply_markup": parcel.keyboard}
    try:
        if parcel.photo:
            media = InputMediaPhoto(parcel.photo, parcel.caption, ParseMode.HTML, filename="belt.png")
            await bot.edit_message_media(media, **where)
        else:
            await bot.edit_message_text(
                parcel.text, parse_mode=ParseMode.HTML, link_preview_options=NO_PREVIEW, **where
            )
    except BadRequest as refusal:
        if "not modified" not in refusal.message.lower():
            raise


@cache
def _blank() -> bytes:
    from bot.schematic.raster import to_png
    from bot.schematic.scene import Scene

    return to_png(Scene.titled("No drawing", "See the text below."))
