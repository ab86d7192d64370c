<?xml version="1.0" encoding="utf-8"?>
<resources>
    <!-- Why something failed. Causes.kt names the arguments: a subject is a page's title, a reason is one of the sentences below,
         and a detail is the English of a file's reader. -->
    <string name="cause_locked">Unlock the phone first.</string>
    <string name="cause_set_aside">%1$s: the file could not be read, so Deft has set it aside and started afresh. If you have a backup, you can restore it.</string>
    <string name="cause_not_loaded">%1$s: the file could not be loaded, and changes are not saved. %2$s</string>
    <string name="cause_not_saved">%1$s: the file could not be saved. %2$s</string>
    <string name="cause_bad_setting">This setting cannot have that value.</string>
    <string name="cause_backup_failed">The backup could not be made. %1$s</string>
    <string name="cause_cannot_restore">This file cannot be restored. %1$s</string>
    <string name="cause_language_missing">The language “%1$s” could not be loaded: its file is missing.</string>
    <string name="cause_language_unreadable">The language “%1$s” could not be loaded: %2$s.</string>
    <string name="cause_last_language">One language has to stay on. Switch on another first.</string>
    <string name="cause_bad_pack">This language cannot be used: %1$s.</string>
    <string name="cause_bad_language_name">This language cannot be used: its name must have 1 to %1$s characters.</string>
    <string name="cause_empty_pack">This language cannot be used: it has no words.</string>
    <string name="cause_languages_full">Deft keeps up to %1$s imported languages, of %2$s MB in all.</string>
    <string name="cause_word_has_space">A word has no spaces. For a phrase, add a shortcut.</string>
    <string name="cause_no_letter">A word needs at least one letter.</string>
    <string name="cause_bad_word">The word is too long, or holds a character that cannot be typed.</string>
    <string name="cause_words_full">The list of your words is full.</string>
    <string name="cause_address_too_long">The address is too long.</string>
    <string name="cause_addresses_full">The list of your e-mail addresses is full.</string>
    <string name="cause_shortcut_exists">You already have this shortcut.</string>
    <string name="cause_shortcut_taken">This shortcut already stands for another text.</string>
    <string name="cause_bad_shortcut">A shortcut has 1 to %1$s characters, and no spaces.</string>
    <string name="cause_bad_phrase">A shortcut’s text has 1 to %1$s characters.</string>
    <string name="cause_shortcuts_full">Deft keeps up to %1$s shortcuts.</string>
    <string name="cause_dictionary_empty">This dictionary is empty.</string>
    <string name="cause_dictionary_too_long">A dictionary may have up to %1$s entries. Import a longer list of words as a language.</string>
    <string name="cause_bad_lines">This file cannot be imported as it is.</string>
    <string name="cause_unreadable">Could not be read: %1$s.</string>

    <string name="reason_storage_full">The phone’s storage is full.</string>
    <string name="reason_storage_error">The phone’s storage reports an error.</string>
    <string name="reason_foreign">It is not a Deft backup.</string>
    <string name="reason_damaged">It is damaged: it was cut short or changed after Deft wrote it.</string>
    <string name="reason_newer">It is from a newer Deft: update Deft.</string>
    <string name="reason_too_large">It is too large.</string>

    <!-- The number of a line in an imported file, and a sentence from above. -->
    <string name="bad_line">Line %1$s: %2$s</string>
    <string name="bad_lines_cut">Only the first bad lines are listed.</string>
</resources>
