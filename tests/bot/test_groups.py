"""The bot in a team's group, through the real bot process."""

from tests.botapi.chats import Chat, user
from tests.botapi.server import BOT

DRIVE = "12in 6in C 24in"
ANONYMOUS_ADMIN = {"id": 1087968824, "is_bot": True, "first_name": "Group"}


def group_in(api, **details):
    return Chat(api, "supergroup", **details)


def test_a_mention_and_an_unmistakable_request_are_answered(api):
    group = group_in(api)
    assert "B75 is" in group.ask(f"@{BOT['username']} B75").text
    assert "78 in" in group.ask(f"open belt {DRIVE} +1.5%").text


def test_chatter_gets_no_reply_and_is_not_stored(api, shared_bot):
    group = group_in(api)
    assert group.says_nothing_to(
        "zebra crossing in 10", "B75", "12in 6in 24in", f"/belt@another_bot {DRIVE}", "/weather"
    )
    answer = group.ask(f"/belt {DRIVE}")
    assert group.says_nothing_to("thanks", "👍", "ok", "thanks, 76 inch was right", "zebra has one", reply_to=answer)
    assert not any(b"zebra" in file.read_bytes() for file in shared_bot.database.parent.iterdir())


def test_two_peoples_follow_ups_never_mix(api):
    group, one, two = group_in(api), user(71), user(72)
    question = group.ask("/belt 12in 6in", sender=one)
    answer = group.ask("/belt 200mm 100mm C 500mm", sender=two)
    assert "Reply to this message" in question.text
    assert "Ø 12 in and Ø 6 in · C 24 in" in group.ask("24", sender=one, reply_to=question).text
    assert "Crossed · Ø 200 mm" in group.ask("/belt crossed", sender=two).text
    assert "two pulley diameters" in group.ask("/belt crossed", sender=user(73)).text
    copy = group.tap(answer, "inch", sender=one)
    assert (copy.method, copy.replied_to) == ("sendPhoto", answer.message["message_id"])


def test_an_answer_goes_to_the_askers_topic(api):
    forum = group_in(api, is_forum=True, topics=[7])
    opening = {
        "message_id": 7,
        "date": 1,
        "chat": api.chats[forum.id],
        "from": BOT,
        "forum_topic_created": {"name": "Fans", "icon_color": 1},
    }
    in_topic = {"message_thread_id": 7, "is_topic_message": True, "reply_to": opening}
    assert forum.says_nothing_to("crossed", **in_topic)
    assert forum.ask(f"/belt {DRIVE}", **in_topic).message["message_thread_id"] == 7
    # A reply in General carries a thread number that is no topic.
    assert "message_thread_id" not in forum.ask(f"/belt {DRIVE}", message_thread_id=99).parameters


def test_an_anonymous_admin_is_answered_and_can_tap(api):
    group = group_in(api)
    masked = {"sender": ANONYMOUS_ADMIN, "sender_chat": api.chats[group.id]}
    answer = group.ask(f"/belt {DRIVE}", **masked)
    assert "Crossed" in group.ask("crossed", reply_to=answer, **masked).text
    assert "Crossed" not in group.ask("/belt crossed", **masked).text  # It may be another admin.
    assert group.tap(answer, "mm", sender=user(5)).method == "editMessageMedia"


def test_a_deleted_question_is_still_answered(api):
    group = group_in(api)
    with api.changed:
        question = group.say(f"/belt {DRIVE}")
        del api.messages[group.id, question["message_id"]]
    assert "77 in" in group.next_reply().text


def test_data_moves_along_to_a_supergroup(api):
    old, new = Chat(api, "group"), group_in(api)
    old.ask("/save AHU-3", reply_to=old.ask(f"/belt {DRIVE}"))
    old.ask("/units cm")
    old.say(None, migrate_to_chat_id=new.id)
    new.say(None, migrate_from_chat_id=old.id)
    assert "76.65 in" in new.ask("/belt ahu-3").text
    assert "Ø 12 cm" in new.ask("/belt 12 6 24").text


def test_an_upgrade_that_only_an_error_tells_of_moves_the_reply_and_the_data(api):
    old, new = Chat(api, "group"), group_in(api)
    old.ask("/save AHU-3", reply_to=old.ask(f"/belt {DRIVE}"))
    api.moved[old.id] = new.id
    old.say("/belt B75")
    assert "B75 is" in new.next_reply().text
    assert "AHU-3" in new.ask("/machines").text


def test_any_reply_to_its_question_is_for_the_bot(api):
    for answer, shown in (("B75", "B75 is"), ("A89 is too loose", "Try an A88")):
        group = group_in(api)
        assert shown in group.ask(answer, reply_to=group.ask("/belt")).text
    group = group_in(api)
    question = group.ask("/belt 12in 6in")
    assert question.parameters["reply_markup"] == {"force_reply": True, "selective": True}
    assert "C 24 in" in group.ask("24 I think", reply_to=question).text


def test_a_question_in_reply_to_its_answer_is_for_the_bot(api):
    group = group_in(api)
    answer = group.ask(f"/belt B section {DRIVE}")
    assert "It should give" in group.ask("how tight should I make it mate", reply_to=answer).text
    assert group.says_nothing_to("anyone going for lunch?", reply_to=answer)


def test_belt_in_reply_to_a_colleague_answers_their_message(api):
    group = group_in(api)
    theirs = group.say("guys the fan has a 5in and a 10in pulley, 30in centers, belt is gone", sender=user(71))
    assert "Ø 5 in and Ø 10 in · C 30 in" in group.ask("/belt", reply_to=theirs).text
    assert "Open B section · Ø 5 in" in group.ask("/belt B section", reply_to=theirs).text


def test_talk_about_pipes_or_about_the_bot_gets_no_reply(api):
    group = group_in(api)
    assert group.says_nothing_to("pipe is 4in and 6in, 20ft apart", f"@{BOT['username']} is pretty handy")
    assert "What do you have?" in group.ask(f"@{BOT['username']}").text


def test_an_edit_of_a_question_that_forced_a_reply_gets_a_new_answer(api):
    group = group_in(api)
    question = group.say("/belt 12in 6in")
    group.next_reply()
    group.edit(question, f"/belt {DRIVE}")
    assert "76.65 in" in group.next_reply().text
