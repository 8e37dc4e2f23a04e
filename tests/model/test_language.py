from orderbatch_gui.model.language import sentences


def test_sentences_are_spaced_as_their_language_does():
    assert sentences("Saved.", "", "Two are released.") == "Saved. Two are released."
    assert sentences("已保存。", "2 个批次已下发。", "") == "已保存。2 个批次已下发。"


def test_users_text_within_a_sentence_keeps_its_spaces():
    assert sentences("已保存为 急！ 单.pdf。", "已下发。") == "已保存为 急！ 单.pdf。已下发。"
