package dev.deft.keyboard.app

import android.app.AlertDialog

/** One value of a setting, in words. */
internal class Option(val value: Any?, val title: String, val summary: String? = null)

/** What is chosen now, as text, and how to choose something else. */
internal class Value(val text: String, val set: (Any?) -> Unit) {
    fun holds(option: Option) = text == option.value?.toString().orEmpty()
}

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

    /** The setting [key]. */
    fun setting(key: String) = Value(settings.text(key)) { storage.set(key, it) }

    /** The field [key] of the [Placement] for the way that the phone is held now. */
    fun placed(key: String, read: Placement.() -> Any) =
        Value(Placement.of(screen, settings).read().toString()) { storage.place(screen, key to it) }

    /** A radio button for each option. */
    fun radios(value: Value, vararg options: Option) = options.mapTo(rows) { option ->
        Row.Item(option.title, option.summary, control = Row.Control.Radio(value.holds(option))) { value.set(option.value) }
    }

    /** A card that shows the option chosen, and opens a list of the others. */
    fun choice(value: Value, title: Int, options: List<Option>) {
        val current = options.indexOfFirst(value::holds)
        rows += Row.Item(string(title), options.getOrNull(current)?.title ?: value.text) {
            val list = AlertDialog.Builder(screen).setTitle(title).setNegativeButton(android.R.string.cancel, null)
            list.setSingleChoiceItems(options.map { it.title }.toTypedArray(), current) { dialog, which ->
                value.set(options[which].value)
                dialog.dismiss()
            }
            screen.dialogs.show(list)
        }
    }

    private fun optional(id: Int) = if (id == 0) null else string(id)
}
