<?xml version="1.0" encoding="utf-8"?>
<resources>
    <!-- Launcher -->
    <string name="setup_intro">A keyboard that corrects, completes and glides, all on your phone. It cannot reach the internet.</string>
    <string name="setup_steps">Two steps to start</string>
    <string name="setup_ready">Deft is your keyboard</string>
    <string name="setup_enable">Switch Deft on</string>
    <string name="setup_enable_how">Tap here, then turn on Deft in the list</string>
    <string name="setup_choose">Choose Deft</string>
    <string name="setup_choose_how">Make it the keyboard that you type with</string>
    <string name="setup_done">Done</string>
    <string name="setup_warning">Android warns that any keyboard could collect what you type. Deft has no permission to send it anywhere.</string>
    <string name="setup_try">Try it in the field below. Type quickly and let space fix your slips, or slide a finger across the letters of a word.</string>
    <string name="setup_more">Make it yours</string>
    <string name="try_here">Try the keyboard here</string>

    <!-- Pages -->
    <string name="page_home">Settings</string>
    <string name="page_home_summary">Correction, layout, look and your words</string>
    <string name="page_languages">Languages</string>
    <string name="page_languages_summary">Choose one, or type several at once</string>
    <string name="page_correction">Correction</string>
    <string name="page_correction_summary">Suggestions, capitals and spaces</string>
    <string name="page_modes">Ways to type</string>
    <string name="page_modes_summary">Glide, elastic, eyes-free and chords</string>
    <string name="page_layout">Layout</string>
    <string name="page_layout_summary">Keys, size, position and gestures</string>
    <string name="page_look">Look and feel</string>
    <string name="page_look_summary">Colours, vibration and sound</string>
    <string name="page_words">Learned words</string>
    <string name="page_words_summary">See, add and remove your own words</string>
    <string name="page_shortcuts">Shortcuts</string>
    <string name="page_shortcuts_summary">A few letters for a whole phrase</string>
    <string name="page_backup">Backup and import</string>
    <string name="page_backup_summary">Move to a new phone, or from Gboard</string>
    <string name="page_privacy">Privacy</string>
    <string name="page_privacy_summary">What Deft keeps, and how to delete it</string>
    <string name="page_licences">Licences</string>
    <string name="page_licences_summary">Of Deft, its languages and its parts</string>
    <string name="home_typing">Typing</string>
    <string name="home_yours">Your words</string>
    <string name="home_about">About Deft</string>

    <!-- Buttons -->
    <string name="go_back">Back</string>
    <string name="add">Add</string>
    <string name="save">Save</string>
    <string name="next">Next</string>
    <string name="delete">Delete</string>
    <string name="remove">Remove</string>
    <string name="remove_named">Remove %1$s</string>
    <string name="remove_ask">Remove %1$s?</string>
    <string name="search">Search</string>
    <string name="search_none">Nothing matches your search.</string>
    <string name="working">Working…</string>

    <!-- Languages -->
    <string name="languages_in_use">Typing in</string>
    <string name="languages_all">Your languages</string>
    <string name="languages_more">Another language</string>
    <string name="language_mixed">Also understood as you type</string>
    <string name="language_own">Imported</string>
    <string name="language_unreadable">Unreadable pack</string>
    <string name="language_remove_text">To get it back you will need the file that you imported it from.</string>
    <string name="language_imported">%1$s, with %2$s, is now the language that you type in.</string>
    <string name="mix_languages">Type them at once</string>
    <string name="mix_languages_summary">Up to three languages that share an alphabet, with no switching</string>
    <string name="import_pack">Import a language pack</string>
    <string name="import_pack_summary">A .pack file made for Deft</string>
    <string name="import_list">Import a word list</string>
    <string name="import_list_summary">A text file with one word on each line, with or without counts</string>
    <string name="list_name_ask">What is this language called?</string>
    <string name="list_name">Name</string>
    <string name="list_name_missing">Give the language a name.</string>
    <string name="list_keys_ask">Type it with the keys of</string>
    <string name="app_language_heading">Menus and buttons</string>
    <string name="app_language">Language of the app</string>
    <string name="app_language_summary">Choose it in Android’s settings</string>
    <string name="translation_note">Deft’s own text was translated from English by a language model, and may have mistakes.</string>

    <!-- Correction -->
    <string name="strength">Automatic correction</string>
    <string name="strength_off">Off</string>
    <string name="strength_off_summary">Space keeps what you typed</string>
    <string name="strength_mild">Mild</string>
    <string name="strength_mild_summary">Fixes only clear mistakes</string>
    <string name="strength_normal">Normal</string>
    <string name="strength_normal_summary">Fixes a word when another is likelier</string>
    <string name="strength_strong">Strong</string>
    <string name="strength_strong_summary">For fast, loose typing</string>
    <string name="favour">What suggestions aim for</string>
    <string name="favour_correction">Favour correction</string>
    <string name="favour_correction_summary">If you type words to the end</string>
    <string name="favour_balanced">Balanced</string>
    <string name="favour_balanced_summary">Some of each</string>
    <string name="favour_completion">Favour completion</string>
    <string name="favour_completion_summary">If you pick words after a few letters</string>
    <string name="correction_suggestions">Suggestions</string>
    <string name="suggestions">Show suggestions</string>
    <string name="suggestions_summary">Three words above the keys</string>
    <string name="next_words">Suggest the next word</string>
    <string name="next_words_summary">Before you start to type it</string>
    <string name="emoji_suggestions">Suggest emoji</string>
    <string name="emoji_suggestions_summary">When a word names one</string>
    <string name="allow_offensive">Suggest offensive words</string>
    <string name="allow_offensive_summary">You can always type them yourself</string>
    <string name="correction_while_typing">While you type</string>
    <string name="undo_correction">Backspace undoes a correction</string>
    <string name="undo_correction_summary">Brings back the letters that you typed</string>
    <string name="revise_previous">Fix the word before</string>
    <string name="revise_previous_summary">When the next word shows what you meant</string>
    <string name="auto_capitals">Automatic capitals</string>
    <string name="auto_capitals_summary">At the start of each sentence</string>
    <string name="auto_space">Automatic spaces</string>
    <string name="auto_space_summary">After a word that you pick</string>
    <string name="double_space_period">Two spaces make a full stop</string>
    <string name="double_space_period_summary">When you tap space twice quickly</string>
    <string name="correct_hardware_keys">Correct a physical keyboard</string>
    <string name="correct_hardware_keys_summary">One that is plugged in or paired</string>
    <string name="correct_everywhere">Correct in every text field</string>
    <string name="correct_everywhere_summary">Also where the app asks for no correction. Never in passwords or addresses</string>
    <string name="mark_corrections">Mark corrected words</string>
    <string name="mark_corrections_summary">Highlights and underlines them, in apps that can</string>
    <string name="system_dictionary">Use Android’s personal dictionary</string>
    <string name="system_dictionary_summary">Its words are suggested, and not corrected</string>
    <string name="correction_other_apps">In other apps</string>
    <string name="spell_checker">Underline misspelt words</string>
    <string name="spell_checker_summary">Choose Deft as the spell checker in Android’s settings</string>

    <!-- Ways to type -->
    <string name="mode">Way of typing</string>
    <string name="mode_tap">Ordinary</string>
    <string name="mode_tap_summary">Tap the keys, or glide across them</string>
    <string name="mode_elastic">Elastic</string>
    <string name="mode_elastic_summary">For a stylus or an unsteady hand. Tap roughly the shape of a word, then swipe right.</string>
    <string name="mode_relative">Eyes-free</string>
    <string name="mode_relative_summary">Type on a blank surface without looking. Swipe right to end a word, left to delete one.</string>
    <string name="mode_chord">Chords</string>
    <string name="mode_chord_summary">Five pads, pressed together for each letter</string>
    <string name="modes_glide">Gliding</string>
    <string name="glide">Glide typing</string>
    <string name="glide_summary">Slide across the letters to write a word</string>
    <string name="glide_trail">Show the trail</string>
    <string name="glide_trail_summary">A line follows your finger</string>
    <string name="chord_chart">Show the chart</string>
    <string name="chord_chart_summary">Which pads make which letter</string>
    <string name="chord_keys">Chord keys on a physical keyboard</string>
    <string name="chord_space">Space</string>

    <!-- Layout -->
    <string name="layout_keys">Keys</string>
    <string name="letter_layout">Arrangement of the letters</string>
    <string name="letter_layout_own">The language’s own</string>
    <string name="number_row">Number row</string>
    <string name="number_row_summary">Digits above the letters</string>
    <string name="letter_symbols">Symbols on the letters</string>
    <string name="letter_symbols_summary">Hold a letter for the symbol in its corner</string>
    <string name="emoji_key">Emoji key</string>
    <string name="emoji_key_summary">Beside the space bar</string>
    <string name="language_key">Language key</string>
    <string name="language_key_summary">A globe that steps through your languages, when two or more are on</string>
    <string name="switch_key">Key for other keyboards</string>
    <string name="switch_key_summary">Switches from Deft to your next keyboard</string>
    <string name="form">Size and position</string>
    <string name="form_full">Full width</string>
    <string name="form_left">One-handed, on the left</string>
    <string name="form_right">One-handed, on the right</string>
    <string name="form_split">Split for two thumbs</string>
    <string name="form_floating">Floating</string>
    <string name="placement_note">Size and position are kept separately for upright and sideways. These are for the way that you hold the phone now.</string>
    <string name="layout_gestures">Gestures</string>
    <string name="space_slide">Slide on space</string>
    <string name="space_slide_summary">Moves the cursor</string>
    <string name="backspace_slide">Slide from backspace</string>
    <string name="backspace_slide_summary">Deletes whole words</string>
    <string name="long_press">Wait for a long press</string>
    <string name="delay_short">Short</string>
    <string name="delay_usual">Usual</string>
    <string name="delay_long">Long</string>
    <string name="delay_longest">Very long</string>

    <!-- Look and feel -->
    <string name="theme">Colours of the keyboard</string>
    <string name="theme_system">Follow the phone</string>
    <string name="theme_light">Light</string>
    <string name="theme_dark">Dark</string>
    <string name="theme_black">Pure black</string>
    <string name="key_borders">Key borders</string>
    <string name="key_borders_summary">Draws each key’s shape around its letter</string>
    <string name="height">Height of the keys</string>
    <string name="height_percent">%1$d%%</string>
    <string name="height_usual">%1$d%% (usual)</string>
    <string name="gap">Gap below the keys</string>
    <string name="gap_none">None</string>
    <string name="gap_small">Small</string>
    <string name="gap_medium">Medium</string>
    <string name="gap_large">Large</string>
    <string name="gap_largest">Very large</string>
    <string name="look_feedback">When you press a key</string>
    <string name="key_preview">Show it enlarged</string>
    <string name="key_preview_summary">Above your finger</string>
    <string name="haptics">Vibrate</string>
    <string name="haptics_summary">A short pulse for each key</string>
    <string name="sound">Click</string>
    <string name="sound_summary">A soft sound for each key</string>
    <string name="haptic_strength">Strength of the vibration</string>
    <string name="sound_volume">Volume of the click</string>
    <string name="feedback_system">As in Android’s settings</string>

    <!-- Words and shortcuts -->
    <string name="word">Word</string>
    <string name="word_add">Add a word</string>
    <string name="word_add_summary">It will be suggested, and not corrected</string>
    <string name="words_emails">E-mail addresses</string>
    <string name="words_none">No words yet. Deft learns a new word when you pick it from the suggestions, or keep it twice.</string>
    <string name="shortcut">Shortcut, such as omw</string>
    <string name="shortcut_phrase">Text, such as on my way</string>
    <string name="shortcut_add">Add a shortcut</string>
    <string name="shortcut_add_summary">Type it, then space, to get its text</string>
    <string name="shortcut_edit">Change the shortcut</string>
    <string name="shortcuts_none">No shortcuts yet. For example, “omw” could write “on my way”.</string>

    <!-- Backup and import -->
    <string name="backup_heading">Backup</string>
    <string name="backup">Back up to a file</string>
    <string name="backup_summary">Settings, words, shortcuts, pinned clips and imported languages</string>
    <string name="backup_note">The file is not encrypted, so keep it somewhere private. Android’s cloud backup holds nothing of Deft’s.</string>
    <string name="backup_done">Backup saved</string>
    <string name="backup_done_text">To use it on another phone, install Deft there and choose “Restore from a file”.</string>
    <string name="backup_failed">The backup was not saved</string>
    <string name="restore">Restore</string>
    <string name="restore_file">Restore from a file</string>
    <string name="restore_summary">Replaces what is on this phone</string>
    <string name="restore_ask">Restore this backup?</string>
    <string name="restore_ask_text">The settings, learned words, shortcuts and clips on this phone will be replaced by those in the file.</string>
    <string name="restore_done">Backup restored</string>
    <string name="gboard_heading">Coming from Gboard</string>
    <string name="gboard">Import a Gboard dictionary</string>
    <string name="gboard_summary">Adds its words and shortcuts to yours</string>
    <string name="gboard_note">To get the file, open Gboard’s settings, then Dictionary, Personal dictionary, a language, and Export in the menu.</string>
    <string name="import_verb">Import</string>
    <string name="import_rest">Import the rest</string>
    <string name="import_done">Imported</string>
    <string name="counts">%1$s and %2$s.</string>

    <!-- Privacy -->
    <string name="privacy_statement">What you type stays on this phone. Deft has no permission to use the internet, and it writes none of your text to Android’s logs or cloud backup. It learns nothing from passwords or private tabs.</string>
    <string name="privacy_learning">Learning</string>
    <string name="learning">Learn from my typing</string>
    <string name="learning_summary">New words, word pairs, addresses in e-mail fields and where your fingers land</string>
    <string name="incognito">Incognito</string>
    <string name="incognito_summary">Nothing is learned and no clips are kept until you switch it off. The bar shows a sign</string>
    <string name="forget">Delete what Deft has learned</string>
    <string name="forget_summary">Shortcuts and settings stay</string>
    <string name="forget_ask">Delete what Deft has learned?</string>
    <string name="forget_ask_text">Learned and added words, e-mail addresses, recent emoji and touch habits will be deleted. This cannot be undone.</string>
    <string name="privacy_clipboard">Clipboard</string>
    <string name="clipboard_history">Keep what I copy</string>
    <string name="clipboard_history_summary">Never what an app marks as sensitive, and never shown on the lock screen</string>
    <string name="clip_minutes">Keep unpinned clips for</string>
    <string name="keep_minutes">10 minutes</string>
    <string name="keep_hour">An hour</string>
    <string name="keep_day">A day</string>
    <string name="keep_week">A week</string>
    <string name="clear_clips">Delete all clips</string>
    <string name="clear_clips_summary">Pinned ones too</string>
    <string name="clear_clips_ask">Delete all clips?</string>
    <string name="clear_clips_ask_text">Everything in the clipboard history will be deleted, pinned clips too. This cannot be undone.</string>
    <string name="licences_intro">Deft %1$s is free software: you may use, study, change and share it. Tap an entry to read its terms.</string>
    <string name="licences_libraries">Libraries</string>
    <string name="licences_either">Use Deft under either licence</string>
    <string name="spell_checker_name">Deft spell checker</string>
    <!-- Android puts the name of the language here. -->
    <string name="spell_checker_language" translatable="false">%s</string>

    <!-- Problems -->
    <string name="not_changed">Nothing was changed</string>
    <string name="problem_title">Something needs your attention</string>
    <string name="problem_no_library">Deft’s engine does not run on this phone, so only plain letters can be typed. Installing Deft again may help.</string>
    <string name="problem_crashed">Deft crashed twice in a row, so it only types plain letters for now. Your words and settings are kept. Tap here to try again.</string>
    <string name="problem_file">The file could not be used: %1$s</string>
    <string name="problem_gone">the app that holds it does not answer.</string>
    <string name="problem_too_large">it is larger than %1$d MB.</string>
    <string name="problem_memory">The phone does not have enough free memory for this file.</string>
    <string name="problem_no_picker">This phone has no app for choosing files.</string>
    <string name="problem_other">Deft could not do that: %1$s</string>

    <plurals name="words">
        <item quantity="one">%1$,d word</item>
        <item quantity="other">%1$,d words</item>
    </plurals>
    <plurals name="shortcuts">
        <item quantity="one">%1$,d shortcut</item>
        <item quantity="other">%1$,d shortcuts</item>
    </plurals>
    <plurals name="left_out">
        <item quantity="one">%1$,d line was left out.</item>
        <item quantity="other">%1$,d lines were left out.</item>
    </plurals>
</resources>
