package dev.deft.keyboard.app

import android.app.AlertDialog
import android.content.ActivityNotFoundException
import android.content.Intent
import android.net.Uri
import dev.deft.keyboard.R
import org.json.JSONObject
import java.time.LocalDate

/** Backup, restore and imports, from the system's file picker to the closing message. */
internal class Transfers(private val screen: SettingsActivity) {
    /** What a file is picked for. The ordinal is the request code, so it outlives the screen. */
    enum class Kind { BACKUP, RESTORE, GBOARD, PACK, WORD_LIST, MODEL }

    private val dialogs get() = screen.dialogs
    private val storage get() = screen.storage

    fun pick(kind: Kind) {
        val intent = if (kind == Kind.BACKUP) {
            Intent(Intent.ACTION_CREATE_DOCUMENT).setType("application/octet-stream")
                .putExtra(Intent.EXTRA_TITLE, "deft-backup-${LocalDate.now()}.deft")
        } else {
            // Providers disagree on the types of these files, and would grey out the right one.
            Intent(Intent.ACTION_OPEN_DOCUMENT).setType("*/*")
        }
        try {
            screen.startActivityForResult(intent.addCategory(Intent.CATEGORY_OPENABLE), kind.ordinal)
        } catch (_: ActivityNotFoundException) {
            dialogs.failure(R.string.not_changed, Outcome.Failed(screen.getString(R.string.problem_no_picker)))
        }
    }

    fun onPicked(code: Int, file: Uri) {
        when (Kind.entries.getOrNull(code) ?: return) {
            Kind.BACKUP -> backUp(file)
            Kind.RESTORE -> restore(file)
            Kind.GBOARD -> importGboard(file, skipBadLines = false)
            Kind.PACK -> importLanguage(request("import_pack"), file)
            Kind.WORD_LIST -> storage.inBackground({ Documents.stem(screen, file) }) { askName(file, it) }
            Kind.MODEL -> importModel(file)
        }
    }

    private fun backUp(file: Uri) {
        dialogs.busy()
        storage.backUp(file) {
            when (it) {
                is Outcome.Done -> dialogs.tell(screen.getString(R.string.backup_done), screen.getString(R.string.backup_done_text))
                is Outcome.Failed -> dialogs.failure(R.string.backup_failed, it)
            }
        }
    }

    private fun restore(file: Uri) = dialogs.confirm(screen.getString(R.string.restore_ask), R.string.restore_ask_text, R.string.restore) {
        import(request("restore"), file) { dialogs.tell(screen.getString(R.string.restore_done), counts(it)) }
    }

    private fun importModel(file: Uri) {
        dialogs.busy()
        storage.model.import(file) {
            when (it) {
                is Outcome.Done -> dialogs.tell(screen.getString(R.string.import_done), storage.model.state.source.orEmpty())
                is Outcome.Failed -> dialogs.failure(R.string.not_changed, it)
            }
        }
    }

    private fun importGboard(file: Uri, skipBadLines: Boolean) {
        val skip = R.string.import_rest to { importGboard(file, skipBadLines = true) }
        import(request("import_gboard", "skip_bad_lines" to skipBadLines), file, skip) {
            dialogs.tell(screen.getString(R.string.import_done), counts(it))
        }
    }

    private fun askName(file: Uri, stem: String) {
        dialogs.form(R.string.list_name_ask, R.string.next, listOf(Dialogs.Field(R.string.list_name, stem))) { (name), done ->
            if (name.isBlank()) {
                done(Outcome.Failed(screen.getString(R.string.list_name_missing)))
            } else {
                storage.send(request("languages")) { if (it is Outcome.Done) askKeys(file, name, it.answer) else done(it) }
            }
        }
    }

    private fun askKeys(file: Uri, name: String, catalogue: JSONObject) {
        if (screen.isDestroyed) return
        val languages = catalogue.objects("languages").map(::Language)
        var chosen = languages.indexOf(storage.languages.firstOrNull()).coerceAtLeast(0)
        val list = AlertDialog.Builder(screen).setTitle(R.string.list_keys_ask).setNegativeButton(android.R.string.cancel, null)
        list.setSingleChoiceItems(languages.map { it.name }.toTypedArray(), chosen) { _, which -> chosen = which }
        list.setPositiveButton(R.string.import_verb) { _, _ ->
            importLanguage(request("import_word_list", "name" to name, "like" to languages.getOrNull(chosen)?.code.orEmpty()), file)
        }
        dialogs.show(list)
    }

    private fun importLanguage(request: JSONObject, file: Uri) = import(request, file) {
        val text = screen.getString(R.string.language_imported, it.getString("name"), count(R.plurals.words, it.getInt("words")))
        val skipped = it.optInt("skipped")
        val leftOut = if (skipped == 0) "" else count(R.plurals.left_out, skipped)
        dialogs.tell(screen.getString(R.string.import_done), paragraphs(text, leftOut, screen.describeBadLines(it).joinToString("\n")))
    }

    private fun import(request: JSONObject, file: Uri, skip: Pair<Int, () -> Unit>? = null, done: (JSONObject) -> Unit) {
        dialogs.busy()
        storage.ask(request, file) { outcome ->
            when (outcome) {
                is Outcome.Done -> done(outcome.answer)
                is Outcome.Failed -> dialogs.failure(R.string.not_changed, outcome, skip.takeIf { outcome.canSkip })
            }
        }
    }

    private fun counts(answer: JSONObject) = screen.getString(
        R.string.counts,
        count(R.plurals.words, answer.getInt("words")),
        count(R.plurals.shortcuts, answer.getInt("shortcuts")),
    )

    private fun count(plural: Int, number: Int) = screen.resources.getQuantityString(plural, number, number)
}
