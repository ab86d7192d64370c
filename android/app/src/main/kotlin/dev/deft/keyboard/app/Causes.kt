package dev.deft.keyboard.app

import android.content.Context
import dev.deft.keyboard.R
import org.json.JSONObject
import java.text.NumberFormat

// The engine's `Cause`, in the user's language.

/** A sentence, and the fields of the cause that fill it. */
private class Wording(val text: Int, vararg val fields: String)

private val CAUSES = mapOf(
    "storage" to Wording(R.string.key_labelled, "reason"),
    "locked" to Wording(R.string.cause_locked),
    "set_aside" to Wording(R.string.cause_set_aside, "subject"),
    "not_loaded" to Wording(R.string.cause_not_loaded, "subject", "reason"),
    "not_saved" to Wording(R.string.cause_not_saved, "subject", "reason"),
    "bad_setting" to Wording(R.string.cause_bad_setting),
    "backup_failed" to Wording(R.string.cause_backup_failed, "reason"),
    "cannot_restore" to Wording(R.string.cause_cannot_restore, "reason"),
    "language_missing" to Wording(R.string.cause_language_missing, "language"),
    "language_unreadable" to Wording(R.string.cause_language_unreadable, "language", "detail"),
    "last_language" to Wording(R.string.cause_last_language),
    "bad_pack" to Wording(R.string.cause_bad_pack, "detail"),
    "bad_language_name" to Wording(R.string.cause_bad_language_name, "max"),
    "empty_pack" to Wording(R.string.cause_empty_pack),
    "languages_full" to Wording(R.string.cause_languages_full, "max", "max_mb"),
    "word_has_space" to Wording(R.string.cause_word_has_space),
    "no_letter" to Wording(R.string.cause_no_letter),
    "bad_word" to Wording(R.string.cause_bad_word),
    "words_full" to Wording(R.string.cause_words_full),
    "address_too_long" to Wording(R.string.cause_address_too_long),
    "addresses_full" to Wording(R.string.cause_addresses_full),
    "shortcut_exists" to Wording(R.string.cause_shortcut_exists),
    "shortcut_taken" to Wording(R.string.cause_shortcut_taken),
    "bad_shortcut" to Wording(R.string.cause_bad_shortcut, "max"),
    "bad_phrase" to Wording(R.string.cause_bad_phrase, "max"),
    "shortcuts_full" to Wording(R.string.cause_shortcuts_full, "max"),
    "dictionary_empty" to Wording(R.string.cause_dictionary_empty),
    "dictionary_too_long" to Wording(R.string.cause_dictionary_too_long, "max"),
    "bad_lines" to Wording(R.string.cause_bad_lines),
    "unreadable" to Wording(R.string.cause_unreadable, "detail"),
)

private val REASONS = mapOf(
    "storage_full" to R.string.reason_storage_full,
    "storage_error" to R.string.reason_storage_error,
    "foreign" to R.string.reason_foreign,
    "damaged" to R.string.reason_damaged,
    "newer" to R.string.reason_newer,
    "too_large" to R.string.reason_too_large,
)

private val SUBJECTS = mapOf("settings" to R.string.page_home, "words" to R.string.page_words, "clips" to R.string.panel_clipboard)

/** One or two sentences. A cause with no code that is known here brings its own. */
internal fun Context.describe(cause: JSONObject): String {
    val wording = CAUSES[cause.optString("code")] ?: return cause.optString("message", cause.optString("code"))
    val values = wording.fields.map { field ->
        when (val value = cause.get(field)) {
            is Number -> NumberFormat.getIntegerInstance().format(value)
            else -> mapOf("reason" to REASONS, "subject" to SUBJECTS)[field]?.get(value.toString())?.let(::getString) ?: value.toString()
        }
    }
    return getString(wording.text, *values.toTypedArray())
}

/** A sentence for each line that an import could not take. */
internal fun Context.describeBadLines(report: JSONObject): List<String> {
    val lines = report.objects("bad_lines").map {
        if (it.isNull("line")) describe(it) else getString(R.string.bad_line, it.getInt("line").toString(), describe(it))
    }
    // The English list ends with one more sentence if it was cut.
    return if (report.strings("lines").size > lines.size) lines + getString(R.string.bad_lines_cut) else lines
}
