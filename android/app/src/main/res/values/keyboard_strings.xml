<?xml version="1.0" encoding="utf-8"?>
<resources>
    <!-- What a screen reader says for keys. The argument is the key's label. -->
    <string name="key_labelled" translatable="false">%1$s</string>
    <string name="key_capital">Capital %1$s</string>
    <string name="key_shift">Shift</string>
    <string name="key_shift_on">Shift, on</string>
    <string name="key_shift_locked">Caps lock, on</string>
    <string name="key_backspace">Delete</string>
    <string name="key_delete_word">Delete word</string>
    <string name="key_space">Space %1$s</string>
    <!-- The argument is the word that space will put in place of the typed letters. -->
    <string name="key_space_corrects">Space, corrects to %1$s</string>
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
    <!-- The argument is the name of a language. -->
    <string name="key_next_language">Switch to %1$s</string>
    <string name="key_close_choices">Close the choices</string>
    <string name="key_move_left">Move the keys to the left</string>
    <string name="key_move_right">Move the keys to the right</string>
    <string name="key_full_width">Full width</string>
    <string name="key_pad">Pad %1$s</string>
    <string name="key_chord">%1$s, pads %2$s</string>
    <string name="key_more_chords">More chords</string>
    <string name="spoken_deleted">Deleted %1$s</string>
    <string name="key_blank">Typing surface</string>
    <string name="blank_help">Swipe right to end a word, left to delete one, up for symbols</string>

    <!-- The keys of the editing panel. The first seven are written on narrow keys: keep them short. -->
    <string name="edit_undo">Undo</string>
    <string name="edit_redo">Redo</string>
    <string name="edit_cut">Cut</string>
    <string name="edit_copy">Copy</string>
    <string name="edit_paste">Paste</string>
    <string name="edit_select">Select</string>
    <string name="edit_select_all">Select all</string>
    <string name="edit_selecting">Select, on</string>
    <string name="edit_left">Left</string>
    <string name="edit_right">Right</string>
    <string name="edit_up">Up</string>
    <string name="edit_down">Down</string>
    <string name="edit_word_left">Word to the left</string>
    <string name="edit_word_right">Word to the right</string>
    <string name="edit_line_start">Start of the line</string>
    <string name="edit_line_end">End of the line</string>

    <string name="bar_marked">%1$s, entered by space</string>
    <string name="bar_remove_question">Never suggest “%1$s”?</string>
    <string name="bar_remove">Remove</string>
    <string name="bar_paste">Paste %1$s</string>
    <string name="bar_crashed">Deft crashed. Open its app to retry.</string>
    <string name="bar_keep">Keep</string>
    <string name="bar_incognito">Tools. Incognito: nothing is learned</string>
    <!-- A small button that leaves an unusual way of typing. -->
    <string name="bar_leave_mode">Back to normal</string>
    <string name="bar_erase_nothing">Delete nothing</string>
    <plurals name="bar_erase_words">
        <item quantity="one">Delete %1$d word</item>
        <item quantity="other">Delete %1$d words</item>
    </plurals>

    <string name="panel_back">Back</string>
    <string name="panel_tools">Tools</string>
    <string name="panel_emoji">Emoji</string>
    <string name="panel_clipboard">Clipboard</string>
    <string name="panel_editing">Edit text</string>
    <string name="panel_words">More words</string>
    <string name="panel_words_none">No more suggestions here.</string>
    <string name="panel_modes">Ways to type</string>

    <!-- The names of tools are written on small tiles: keep them short. -->
    <string name="tool_voice">Voice</string>
    <string name="tool_incognito">Incognito</string>
    <string name="tool_language">Language</string>
    <string name="tool_floating">Floating</string>
    <string name="tool_one_handed">One hand</string>
    <string name="tool_split">Split</string>
    <string name="tool_keyboards">Keyboards</string>
    <string name="tool_settings">Settings</string>
    <string name="tool_mode_tap">Tap and glide</string>
    <string name="tool_mode_elastic">Elastic</string>
    <string name="tool_mode_relative">Eyes-free</string>
    <string name="tool_mode_chord">Chords</string>
    <string name="tools_how_to_pin">Hold a tool to pin it to the bar</string>
    <string name="tools_bar_full">The bar is full. Hold a pinned tool to unpin it</string>
    <string name="tools_pin">Pin to the bar</string>
    <string name="tools_unpin">Unpin from the bar</string>

    <string name="floating_dock">Put the keyboard back at the bottom</string>
    <string name="floating_move">Drag to move the keyboard</string>
    <string name="floating_resize">Change the keyboard’s width</string>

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
