"""Inline queries and guest mentions, through the real bot process."""

import pytest

from tests.botapi.chats import Chat
from tests.botapi.server import BOT

LONG_DRIVE = "conveyor 500mm 500mm C 50m, 12mm thick, take-up travel 1.5m, splice 600mm"


def inline(api, asker, text):
    number = str(next(api.ids))
    api.push("inline_query", {"id": number, "from": asker.owner, "query": text, "offset": ""})
    return api.wait_for(lambda: [sent for sent in api.sent if sent.parameters.get("inline_query_id") == number])[0]


@pytest.mark.parametrize(("drive", "figure"), [("12in 6in C 24in", "76.65 in"), (LONG_DRIVE, "105.21 m")])
def test_an_inline_answer_is_text_with_a_link_to_the_picture(api, drive, figure):
    answered = inline(api, Chat(api), drive)
    assert figure in answered.shown[0]
    assert answered.parameters["is_personal"]
    address, _, payload = answered.parameters["results"][0]["reply_markup"]["inline_keyboard"][0][0]["url"].partition(
        "?start="
    )
    assert (address, len(payload) <= 64) == (f"https://t.me/{BOT['username']}", True)
    opened = Chat(api).ask(f"/start {payload}")
    assert (opened.method, figure in opened.text) == ("sendPhoto", True)


def test_an_inline_query_that_is_not_whole_gets_its_question(api):
    assert "center distance?" in inline(api, Chat(api), "12in 6in").shown[0]
    assert inline(api, Chat(api), "").shown == []


def test_with_a_chat_to_upload_to_the_picture_is_sent_once(own_api, start_bot):
    store, asker = Chat(own_api, "supergroup"), Chat(own_api)
    start_bot(BELTBOT_UPLOAD_CHAT=str(store.id))
    for _ in range(2):
        answered = inline(own_api, asker, "12in 6in C 24in")
        assert (answered.parameters["results"][0]["type"], "76.65 in" in answered.shown[0]) == ("photo", True)
    assert len(store.received) == 1


def test_a_guest_mention_is_answered_and_reaches_no_chats_data(api):
    chat = Chat(api, "supergroup")
    chat.ask("/save AHU-3", reply_to=chat.ask("/belt 6in 6in C 24in"))
    for number, text in enumerate(["12in 6in C 24in", "AHU-3"]):
        message = {
            "message_id": 1,
            "date": 1,
            "chat": api.chats[chat.id],
            "from": chat.owner,
            "guest_query_id": f"guest{number}",
        }
        api.push("guest_message", message | {"text": f"@{BOT['username']} {text}"})
    drive, name = api.wait_for(
        lambda: (found := [sent for sent in api.sent if sent.method == "answerGuestQuery"])[1:] and found
    )
    assert "76.65 in" in drive.shown[0]
    assert "66.85" not in name.shown[0]
    assert len(chat.received) == 2


def test_a_guest_ignores_thanks_and_asks_for_the_whole_message_again(own_api, start_bot):
    start_bot()
    chat = Chat(own_api, "supergroup")
    for number, text in enumerate(["thanks", "12in 6in"]):
        message = {"message_id": 1, "date": 1, "chat": own_api.chats[chat.id], "from": chat.owner}
        own_api.push("guest_message", message | {"guest_query_id": str(number), "text": f"@{BOT['username']} {text}"})
    [sent] = own_api.wait_for(lambda: [sent for sent in own_api.sent if sent.method == "answerGuestQuery"])
    assert sent.parameters["guest_query_id"] == "1"
    assert "with the whole message" in sent.shown[0]
