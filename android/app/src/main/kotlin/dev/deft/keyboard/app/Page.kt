package dev.deft.keyboard.app

import android.content.Intent
import dev.deft.keyboard.R
import org.json.JSONObject

/**
 * The pages of the settings.
 *
 * @property query the request whose answer the page shows, if it needs more than the settings
 * @property field what the text field below the page is for, if it has one
 */
internal enum class Page(
    val title: Int,
    private val summary: Int,
    private val icon: Int,
    val build: PageBuilder.(answer: JSONObject) -> Unit,
    val query: String? = null,
    val field: Field? = null,
) {
    HOME(R.string.page_home, R.string.page_home_summary, R.drawable.app_sliders, { home() }),
    LANGUAGES(R.string.page_languages, R.string.page_languages_summary, R.drawable.app_globe, { languages(it) }, "languages"),
    CORRECTION(R.string.page_correction, R.string.page_correction_summary, R.drawable.app_spelling, { correction() }, field = Field.TRY),
    MODES(R.string.page_modes, R.string.page_modes_summary, R.drawable.app_glide, { modes() }, field = Field.TRY),
    LAYOUT(R.string.page_layout, R.string.page_layout_summary, R.drawable.app_keys, { layout() }, field = Field.TRY),
    LOOK(R.string.page_look, R.string.page_look_summary, R.drawable.app_contrast, { look() }, field = Field.TRY),
    WORDS(R.string.page_words, R.string.page_words_summary, R.drawable.app_book, { words(it) }, "words", Field.SEARCH),
    SHORTCUTS(R.string.page_shortcuts, R.string.page_shortcuts_summary, R.drawable.app_bolt, { shortcuts(it) }, "words", Field.SEARCH),
    BACKUP(R.string.page_backup, R.string.page_backup_summary, R.drawable.app_export, { backup() }),
    PRIVACY(R.string.page_privacy, R.string.page_privacy_summary, R.drawable.app_lock, { privacy() }),
    LICENCES(R.string.page_licences, R.string.page_licences_summary, R.drawable.app_info, { licences(it) }, "notices"),
    ;

    enum class Field { TRY, SEARCH }

    /** A card that opens this page. */
    fun link(from: Screen) = Row.Item(from.getString(title), from.getString(summary), icon) {
        from.startActivity(Intent(from, SettingsActivity::class.java).putExtra(EXTRA, name))
    }

    companion object {
        private const val EXTRA = "page"

        fun of(intent: Intent) = entries.find { it.name == intent.getStringExtra(EXTRA) } ?: HOME
    }
}
