package dev.deft.keyboard.app

import android.app.AlertDialog

/** One value of a setting, in words. */
internal class Option(val value: Any?, val title: String, val summary: String? = null)

/** Collects the rows of a page. Titles and summaries are string resources; a summary of 0 is none. */
internal class PageBuilder(val screen: SettingsActivity) {
    val rows = mutableListOf<Row>()
    val storage = screen.storage
    val settings = storage.settings

    fun string(id: Int, vararg arguments: Any): String = if (arguments.isEmpty()) screen.getString(id) else screen.getString(id, *arguments)

    fun plural(id: Int, count: Int): String = screen.resources.getQuantityString(id, count, count)

    fun option(value: Any?, title: Int, summary: Int = 0) = Option(value, string(title), optional(summary))

    fun heading(title: Int) = rows.add(Row.Heading(string(title)))

    fun note(text: Int) = rows.add(Row.Note(string(text)))

    fun links(vararg pages: Page) = pages.mapTo(rows) { it.link(screen) }

    fun action(title: Int, summary: Int = 0, icon: Int = 0, onClick: () -> Unit) =
        rows.add(Row.Item(string(title), optional(summary), icon, onClick = onClick))

    /** A switch for the setting [key]. */
    fun toggle(key: String, title: Int, summary: Int = 0) {
        val on = settings.flag(key)
        rows += Row.Item(string(title), optional(summary), control = Row.Control.Switch(on)) { storage.set(key, !on) }
    }

    /** A radio button for each value of the setting [key]. */
    fun radios(key: String, vararg options: Option) = options.mapTo(rows) { option ->
        Row.Item(option.title, option.summary, control = Row.Control.Radio(holds(key, option))) { storage.set(key, option.value) }
    }

    /** A card that shows the value of the setting [key], and opens a list of the others. */
    fun choice(key: String, title: Int, options: List<Option>) {
        val current = options.indexOfFirst { holds(key, it) }
        rows += Row.Item(string(title), options.getOrNull(current)?.title ?: settings.text(key)) {
            val list = AlertDialog.Builder(screen).setTitle(title).setNegativeButton(android.R.string.cancel, null)
            list.setSingleChoiceItems(options.map { it.title }.toTypedArray(), current) { dialog, which ->
                storage.set(key, options[which].value)
                dialog.dismiss()
            }
            screen.dialogs.show(list)
        }
    }

    private fun holds(key: String, option: Option) = settings.text(key) == option.value?.toString().orEmpty()

    private fun optional(id: Int) = if (id == 0) null else string(id)
}
