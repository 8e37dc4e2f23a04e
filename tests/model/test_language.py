from orderbatch_gui.model.language import sentences


def test_sentences_are_spaced_as_their_language_does():
    assert sentences("Saved.", "", "Two are released.") == "Saved. Two are released."
    assert sentences("已保存。", "2 个批次已下发。", "") == "已保存。2 个批次已下发。"
