<?xml version="1.0" encoding="utf-8"?>
<resources>
    <!-- What a screen reader says for keys. The argument is the key's label. -->
    <string name="key_labelled">%1$s</string>
    <string name="key_capital">Capital %1$s</string>
    <string name="key_shift">Shift</string>
    <string name="key_shift_on">Shift, on</string>
    <string name="key_shift_locked">Caps lock, on</string>
    <string name="key_backspace">Delete</string>
    <string name="key_delete_word">Delete word</string>
    <string name="key_space">Space %1$s</string>
    <string name="key_symbols">Symbols</string>
    <string name="key_more_symbols">More symbols</string>
    <string name="key_letters">Letters</string>
    <string name="key_enter">Enter</string>
    <string name="key_go">Go</string>
    <string name="key_search">Search</string>
    <string name="key_send">Send</string>
    <string name="key_next">Next</string>
    <string name="key_previous">Previous</string>
    <string name="key_done">Done</string>
    <string name="key_next_keyboard">Next keyboard</string>
    <string name="key_move_left">Move the keys to the left</string>
    <string name="key_move_right">Move the keys to the right</string>
    <string name="key_full_width">Full width</string>
    <string name="key_pad">Pad %1$s</string>
    <string name="key_chord">%1$s, pads %2$s</string>
    <string name="key_more_chords">More chords</string>
    <string name="spoken_deleted">Deleted %1$s</string>
    <string name="key_blank">Typing surface</string>
    <string name="blank_help">Swipe right to end a word, left to delete one, up for symbols</string>

    <string name="bar_marked">%1$s, entered by space</string>
    <string name="bar_remove_question">Never suggest “%1$s”?</string>
    <string name="bar_remove">Remove</string>
    <string name="bar_paste">Paste %1$s</string>
    <string name="bar_crashed">Deft crashed. Open its app to retry.</string>
    <string name="bar_keep">Keep</string>
    <string name="bar_erase_nothing">Delete nothing</string>
    <plurals name="bar_erase_words">
        <item quantity="one">Delete %1$d word</item>
        <item quantity="other">Delete %1$d words</item>
    </plurals>

    <string name="panel_back">Back</string>
    <string name="panel_tools">Tools</string>
    <string name="panel_emoji">Emoji</string>
    <string name="panel_clipboard">Clipboard</string>

    <string name="tool_one_handed">One hand</string>
    <string name="tool_split">Split</string>
    <string name="tool_keyboards">Keyboards</string>
    <string name="tool_settings">Settings</string>
    <string name="tool_mode_tap">Tap and glide</string>
    <string name="tool_mode_elastic">Elastic</string>
    <string name="tool_mode_relative">Eyes-free</string>
    <string name="tool_mode_chord">Chords</string>

    <string name="emoji_search">Search emoji</string>
    <string name="emoji_none">No emoji found</string>
    <string name="emoji_close_tones">Close skin tones</string>
    <string name="emoji_recent">Recent</string>
    <string name="emoji_smileys">Smileys</string>
    <string name="emoji_people">People</string>
    <string name="emoji_nature">Animals and nature</string>
    <string name="emoji_food">Food and drink</string>
    <string name="emoji_travel">Travel and places</string>
    <string name="emoji_activities">Activities</string>
    <string name="emoji_objects">Objects</string>
    <string name="emoji_symbols">Signs</string>
    <string name="emoji_flags">Flags</string>

    <string name="clipboard_empty">Text that you copy appears here. Pin a clip to keep it.</string>
    <string name="clipboard_off">Clipboard history is off. You can turn it on in the settings.</string>
    <string name="clipboard_locked">Unlock the phone to see the clipboard.</string>
    <string name="clipboard_pin">Pin</string>
    <string name="clipboard_unpin">Unpin</string>
    <string name="clipboard_remove">Remove clip</string>
</resources>
