"""The stand-in is only worth testing against if it does refuse things."""

import io
import json

import httpx
import pytest
from PIL import Image

from tests.botapi import rules
from tests.botapi.chats import Chat
from tests.botapi.server import TOKEN


def png(width, height):
    buffer = io.BytesIO()
    Image.new("L", (width, height)).save(buffer, "PNG")
    return buffer.getvalue()


def keyboard(data):
    return json.dumps({"inline_keyboard": [[{"text": "x", "callback_data": data}]]})


@pytest.mark.parametrize(
    ("fields", "photo", "reason"),
    [
        ({"text": "<b>1 &lt; 2</b>", "reply_markup": keyboard("x" * 64)}, None, None),
        ({"caption": "<b>" + "x" * 1024 + "</b>"}, png(200, 10), None),
        ({"text": "1 < 2"}, None, "can't parse entities"),
        ({"text": "a<br>b"}, None, "can't parse entities"),
        ({"text": "<b>open"}, None, "can't parse entities"),
        ({"text": "<pre><b>x</b></pre>"}, None, "can't parse entities"),
        ({"text": "x" * 4097}, None, "too long"),
        ({"text": "x", "reply_markup": keyboard("ø" * 33)}, None, "BUTTON_DATA_INVALID"),
        ({"text": "x", "reply_parameters": '{"message_id": 0}'}, None, "replied not found"),
        ({"caption": "x" * 1025}, png(10, 10), "caption is too long"),
        ({}, png(210, 10), "PHOTO_INVALID_DIMENSIONS"),
        ({}, png(9000, 1001), "PHOTO_INVALID_DIMENSIONS"),
        ({}, b"not a picture", "IMAGE_PROCESS_FAILED"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_refuses_what_telegram_refuses(own_api, fields, photo, reason):
    response = httpx.post(
        f"{own_api.url}/bot{TOKEN}/{'sendPhoto' if photo else 'sendMessage'}",
        data={"chat_id": Chat(own_api).id, "parse_mode": "HTML", **fields},
        files={"photo": photo} if photo else None,
        trust_env=False,
    )
    assert response.status_code == (400 if reason else 200)
    assert (reason or "") in response.json().get("description", "")


def test_a_slash_that_would_become_a_command_link_is_caught():
    with pytest.raises(rules.Refused, match="/2"):
        rules.checked_text("π(D + d)/2", "HTML")
    assert rules.checked_text("5 m/s, 1/2 in, <code>(D)/2</code>, /help", "HTML")
