package dev.deft.keyboard.app

import dev.deft.keyboard.R
import org.json.JSONObject

// The pages about what the user has stored, and about Deft.

internal fun PageBuilder.words(answer: JSONObject) {
    val search = screen.field.text.toString().trim()
    action(R.string.word_add, R.string.word_add_summary, R.drawable.app_plus) {
        screen.dialogs.form(R.string.word_add, R.string.add, listOf(Dialogs.Field(R.string.word, search))) { (word), done ->
            storage.ask(request("add_word", "word" to word), done = done)
        }
    }
    val (words, emails) = listOf("words", "emails").map { key -> answer.strings(key).filter { it.contains(search, ignoreCase = true) } }
    if (words.isNotEmpty()) rows += Row.Heading(plural(R.plurals.words, words.size))
    words.mapTo(rows) { Row.Item(it, onRemove = { screen.edit(request("remove_word", "word" to it)) }) }
    if (emails.isNotEmpty()) heading(R.string.words_emails)
    emails.mapTo(rows) { Row.Item(it, onRemove = { screen.edit(request("remove_email", "address" to it)) }) }
    if (words.isEmpty() && emails.isEmpty()) note(if (search.isEmpty()) R.string.words_none else R.string.search_none)
}

internal fun PageBuilder.shortcuts(answer: JSONObject) {
    val search = screen.field.text.toString().trim()
    action(R.string.shortcut_add, R.string.shortcut_add_summary, R.drawable.app_plus) { editShortcut(R.string.shortcut_add, null, "") }
    val found = answer.objects("shortcuts").map { it.getString("shortcut") to it.getString("phrase") }
        .filter { pair -> pair.toList().any { it.contains(search, ignoreCase = true) } }
    if (found.isEmpty()) {
        note(if (search.isEmpty()) R.string.shortcuts_none else R.string.search_none)
    } else {
        rows += Row.Heading(plural(R.plurals.shortcuts, found.size))
    }
    found.mapTo(rows) { (shortcut, phrase) ->
        Row.Item(shortcut, phrase, onRemove = { screen.edit(request("remove_shortcut", "shortcut" to shortcut)) }) {
            editShortcut(R.string.shortcut_edit, shortcut, phrase)
        }
    }
}

private fun PageBuilder.editShortcut(title: Int, old: String?, oldPhrase: String) {
    val fields = listOf(Dialogs.Field(R.string.shortcut, old.orEmpty()), Dialogs.Field(R.string.shortcut_phrase, oldPhrase, prose = true))
    screen.dialogs.form(title, R.string.save, fields) { (shortcut, phrase), done ->
        storage.ask(request("add_shortcut", "shortcut" to shortcut, "phrase" to phrase, "replaces" to old), done = done)
    }
}

internal fun PageBuilder.backup() {
    heading(R.string.backup_heading)
    action(R.string.backup, R.string.backup_summary, R.drawable.app_export) { screen.transfers.pick(Transfers.Kind.BACKUP) }
    action(R.string.restore_file, R.string.restore_summary, R.drawable.app_import) { screen.transfers.pick(Transfers.Kind.RESTORE) }
    note(R.string.backup_note)
    heading(R.string.gboard_heading)
    action(R.string.gboard, R.string.gboard_summary, R.drawable.app_import) { screen.transfers.pick(Transfers.Kind.GBOARD) }
    note(R.string.gboard_note)
}

internal fun PageBuilder.privacy() {
    note(R.string.privacy_statement)
    heading(R.string.privacy_learning)
    toggle("learning", R.string.learning, R.string.learning_summary)
    toggle("incognito", R.string.incognito, R.string.incognito_summary)
    erase("forget_learning", R.string.forget, R.string.forget_summary, R.string.forget_ask, R.string.forget_ask_text)
    heading(R.string.privacy_clipboard)
    toggle("clipboard_history", R.string.clipboard_history, R.string.clipboard_history_summary)
    val times = listOf(
        option(10, R.string.keep_minutes),
        option(60, R.string.keep_hour),
        option(24 * 60, R.string.keep_day),
        option(7 * 24 * 60, R.string.keep_week),
    )
    choice(setting("clip_minutes"), R.string.clip_minutes, times)
    erase("clear_clips", R.string.clear_clips, R.string.clear_clips_summary, R.string.clear_clips_ask, R.string.clear_clips_ask_text)
}

private fun PageBuilder.erase(request: String, title: Int, summary: Int, question: Int, detail: Int) = action(title, summary) {
    screen.dialogs.confirm(string(question), detail, R.string.delete) { screen.edit(request(request)) }
}

/** The headings of notices that are not names. */
private val SUBJECTS = mapOf("Emoji" to R.string.panel_emoji, "Libraries" to R.string.licences_libraries)

internal fun PageBuilder.licences(answer: JSONObject) {
    val version = screen.packageManager.getPackageInfo(screen.packageName, 0).versionName.orEmpty()
    rows += Row.Note(string(R.string.licences_intro, version))
    for ((subject, notices) in answer.objects("notices").groupBy { it.getString("subject") }) {
        rows += Row.Heading(SUBJECTS[subject]?.let { string(it) } ?: subject)
        notices.mapTo(rows) { notice ->
            val source = notice.getString("source")
            val licence = if (subject == string(R.string.app_name)) string(R.string.licences_either) else notice.getString("licence")
            Row.Item(source, licence) { screen.dialogs.tell(source, reflow(notice.getString("text"))) }
        }
    }
    val (source, licence) = storage.model.state
    if (source != null) {
        heading(R.string.model_heading)
        rows += Row.Item(source) { screen.dialogs.tell(source, reflow(licence)) }
    }
}

/** Licence texts are wrapped for 80 columns, which would be ragged on a phone. */
private fun reflow(text: String) = text.trim().split(Regex("""\n\s*\n""")).joinToString("\n\n") { it.trim().replace(Regex("""\s+"""), " ") }
