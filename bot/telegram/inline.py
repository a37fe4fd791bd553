"""Answers in chats that the bot is not in: inline queries, and guest mentions. Neither can take an upload."""

import asyncio
import logging
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import replace

from telegram import (
    Bot,
    CopyTextButton,
    InlineKeyboardButton,
    InlineKeyboardMarkup,
    InlineQueryResult,
    InlineQueryResultArticle,
    InlineQueryResultCachedPhoto,
    InlineQueryResultsButton,
    InputFile,
    InputTextMessageContent,
)
from telegram.constants import MessageLimit, ParseMode
from telegram.error import RetryAfter, TelegramError

from bot.answer import answer
from bot.conversation.following import is_small_talk, may_be_a_request
from bot.reply import Reply, Status
from bot.storage.database import StorageDown
from bot.storage.memory import Memory, digest
from bot.telegram import links
from bot.telegram.delivery import NO_PREVIEW, picture_of, text_of
from bot.telegram.pacing import Pacer, seconds_to_wait
from bot.telegram.render import html_within
from bot.telegram.requests import Request

log = logging.getLogger(__name__)

# A query arrives for each key pressed, and only one that stands this long is worth an upload.
_TYPING_S = 0.4
_LONGEST_WAIT_S = 2
_MOST_PICTURES_KEPT = 1000
_MOST_ASKING, _AT_ONCE = 500, 4
_ASK_AGAIN = "I keep nothing here: mention me again, with the whole message."
_HELP = InlineQueryResultsButton("How to ask", start_parameter="help")


class Inline:
    def __init__(
        self, bot: Bot, memory: Memory, pacer: Pacer, threads: ThreadPoolExecutor, upload_chat: int | None
    ) -> None:
        self._bot, self._memory, self._pacer, self._threads, self._upload_chat = (
            bot,
            memory,
            pacer,
            threads,
            upload_chat,
        )
        self._latest: dict[int, Request] = {}
        self._pictures: dict[str, str] = {}
        self._turns, self._uploading = asyncio.Semaphore(_AT_ONCE), asyncio.Lock()

    async def answer_query(self, request: Request) -> None:
        """A query lives for seconds, so it is neither stored nor tried twice, and a newer one takes its place."""
        if len(self._latest) >= _MOST_ASKING:
            return
        self._latest[request.asker_id] = request
        await asyncio.sleep(_TYPING_S if self._upload_chat else 0)
        async with self._turns:
            if self._latest.get(request.asker_id) is not request:
                return
            del self._latest[request.asker_id]
            results = [await self._result(*await self._reply(request))] if request.text.strip() else []
            try:
                await self._bot.answer_inline_query(
                    request.query_id, results, cache_time=10, is_personal=True, button=_HELP
                )
            except TelegramError as error:
                log.info("An inline answer was not taken: %s", error.message)

    async def answer_guest(self, request: Request) -> None:
        """A guest hears nothing but mentions, so it cannot hold a conversation."""
        reply, link = await self._reply(request)
        if is_small_talk(reply) and not may_be_a_request(request.text):
            return
        if reply.status is Status.QUESTION:
            reply = replace(reply, lines=(*reply.lines, _ASK_AGAIN))
        result = await self._result(reply, link)
        async with self._pacer.sending(request.chat_id):
            await self._bot.answer_guest_query(request.query_id, result)

    async def _reply(self, request: Request) -> tuple[Reply, str | None]:
        return await asyncio.get_running_loop().run_in_executor(self._threads, self._answer, request)

    async def _result(self, reply: Reply, link: str | None) -> InlineQueryResult:
        name, title = digest(reply.subject or reply.headline), reply.headline.replace("`", "")
        keys = [
            InlineKeyboardButton(each.label, copy_text=CopyTextButton(each.message))
            for each in reply.buttons
            if each.copies
        ]
        caption = html_within(reply, MessageLimit.CAPTION_LENGTH)
        picture = await self._uploaded(name, reply) if caption and reply.drawing else None
        if link:
            keys.insert(0, InlineKeyboardButton("Open" if picture else "See the drawing", url=link))
        markup, about = InlineKeyboardMarkup([keys]) if keys else None, reply.reading.replace("`", "")
        if picture:
            return InlineQueryResultCachedPhoto(name, picture, title, about, caption, markup, parse_mode=ParseMode.HTML)
        content = InputTextMessageContent(text_of(reply), ParseMode.HTML, link_preview_options=NO_PREVIEW)
        return InlineQueryResultArticle(name, title, content, markup, description=about)

    def _answer(self, request: Request) -> tuple[Reply, str | None]:
        """It goes by the unit of the asker's private chat, and can reach no chat's machines."""
        unit = link = None
        with suppress(StorageDown):
            unit = self._memory.unit(request.asker_id) if request.asker_id > 0 else None
        reply = answer(request.text, default_unit=unit)
        with suppress(StorageDown):
            if reply.result and reply.drawing and reply.subject:
                link = links.link_to(reply.subject, self._bot.username, self._memory)
        return reply, link

    async def _uploaded(self, name: str, reply: Reply) -> str | None:
        """The picture's file on Telegram, if there is a chat to upload to and it is not too busy."""
        chat_id = self._upload_chat
        if chat_id is None or name in self._pictures:
            return self._pictures.get(name)
        if self._uploading.locked() or self._pacer.wait_for(chat_id) > _LONGEST_WAIT_S:
            return None
        async with self._uploading:
            picture = await asyncio.get_running_loop().run_in_executor(self._threads, picture_of, reply)
            if picture is None:
                return None
            await asyncio.sleep(self._pacer.wait_for(chat_id))
            try:
                async with self._pacer.sending(chat_id):
                    sent = await self._bot.send_photo(
                        chat_id, InputFile(picture, "belt.png"), disable_notification=True, read_timeout=5
                    )
            except TelegramError as error:
                self._pacer.hold(chat_id, seconds_to_wait(error) if isinstance(error, RetryAfter) else 10)
                log.warning("Cannot upload to BELTBOT_UPLOAD_CHAT: %s", error.message)
                return None
        if len(self._pictures) >= _MOST_PICTURES_KEPT:
            del self._pictures[next(iter(self._pictures))]
        self._pictures[name] = sent.photo[-1].file_id
        return self._pictures[name]
