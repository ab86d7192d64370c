package dev.deft.keyboard.app

import android.app.AlertDialog
import org.json.JSONObject
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertTrue
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner
import org.robolectric.Shadows.shadowOf
import org.robolectric.shadows.ShadowAlertDialog

@RunWith(RobolectricTestRunner::class)
class SettingsTest {
    private val storage get() = Storage.get(app)

    @Test
    fun choicesShowAndOutliveTheProcess() {
        val correction = settingsPage("Correction")
        assertTrue(correction.isOn("Normal") && correction.isOn("Balanced"))
        listOf("Strong", "Favour completion", "Automatic capitals").forEach(correction::tap)
        assertTrue(correction.isOn("Strong") && !correction.isOn("Normal") && !correction.isOn("Automatic capitals"))
        val look = settingsPage("Layout")
        look.tap("Height of the keys")
        dialog.press("120%")
        assertEquals("120%", look.summary("Height of the keys"))

        val settings = restartedStorage().settings
        assertEquals(listOf("strong", "completion"), listOf("strength", "favour").map(settings::text))
        assertFalse(settings.flag("auto_capitals"))
        assertEquals(120, Placement.of(app, settings).heightPercent)
    }

    /** Works every control. The engine must take each value, and each of its settings must have a control. */
    @Test
    fun everyControlWorksAndEverySettingHasOne() {
        val home = launch().open("Settings")
        val defaults = JSONObject(UserNative.defaults())
        val untouched = defaults.keys().asSequence().toMutableSet()
        val before = untouched.associateWith(storage.settings::text)
        fun noteChanges() = untouched.removeAll { storage.settings.text(it) != before[it] }

        home.open("Languages").apply { listOf("Deutsch", "Type them at once").forEach(::tap) }
        for (page in listOf("Correction", "Ways to type", "Layout", "Look and feel", "Privacy").map(home::open)) {
            for (row in page.rows().filterIsInstance<Row.Item>()) {
                page.tap(row.title)
                when (val control = row.control) {
                    is Row.Control.Switch -> assertEquals(row.title, !control.on, page.isOn(row.title))

                    is Row.Control.Radio -> assertTrue(row.title, page.isOn(row.title))

                    null -> for (option in optionsOfDialog()) {
                        page.tap(row.title)
                        dialog.press(option)
                        assertEquals(option, page.summary(row.title))
                        noteChanges()
                    }
                }
                noteChanges()
            }
            shadowOf(page).clearNextStartedActivities()
        }
        // The keyboard's own panels set the first two. The others stand for every posture that has no placement of its own.
        // The sentence model's switch is shown only when there is a model.
        assertEquals(setOf("skin_tone", "pinned_tools", "form", "height_percent", SentenceModel.SETTING), untouched)
    }

    private fun optionsOfDialog(): List<String> {
        val list = ShadowAlertDialog.getLatestAlertDialog()?.takeIf(AlertDialog::isShowing)?.listView ?: return emptyList()
        return List(list.count) { list.getItemAtPosition(it).toString() }
    }

    @Test
    fun languagesAreChosenMixedAndSwitched() {
        val page = settingsPage("Languages")
        page.tap("English")
        assertDialogSays("One language has to stay on")
        listOf("Deutsch", "Русский").forEach(page::tap)
        assertEquals(listOf("en", "de", "ru"), storage.languages.map { it.code })
        val inUse = page.rows().filterIsInstance<Row.Item>().filter { it.control is Row.Control.Radio }
        assertEquals(listOf("Deutsch"), inUse.filter { it.summary != null }.map { it.title })

        touch(page.row(page.titles().indexOf("Русский")))
        assertEquals("ru", restartedStorage().languages.first().code)
    }

    @Test
    fun wordsAreAddedSearchedAndRemoved() {
        val page = settingsPage("Learned words")
        listOf("Zorblat", "quuxly", "sam@example.org").forEach(page::addWord)
        assertEquals(listOf("Add a word", "2 words", "quuxly", "Zorblat", "E-mail addresses", "sam@example.org"), page.titles())
        page.field.setText("zorb")
        assertEquals(listOf("Add a word", "1 word", "Zorblat"), page.titles())
        settle()
        page.remove("Zorblat")
        page.field.setText("")
        settle()
        page.remove("sam@example.org")

        restartedStorage()
        assertEquals(listOf("Add a word", "1 word", "quuxly"), settingsPage("Learned words").titles())
    }

    @Test
    fun aRefusedWordKeepsItsDialogOpen() {
        settingsPage("Learned words").addWord("two words")
        assertDialogSays("two words", "A word has no spaces")
    }

    @Test
    fun shortcutsAreAddedChangedAndRemoved() {
        val page = settingsPage("Shortcuts")
        page.tap("Add a shortcut")
        dialog.fill("omw", "on my way").press("Save")
        page.tap("omw")
        dialog.fill("otw").press("Save")
        assertEquals(listOf("Add a shortcut", "1 shortcut", "otw"), page.titles())
        assertEquals("on my way", page.summary("otw"))
        page.remove("otw")
        assertFalse(privateFolder.holds("on my way"))
    }

    @Test
    fun whatWasLearnedIsDeletedOnlyAfterAsking() {
        settingsPage("Learned words").addWord("Zorblat")
        val page = settingsPage("Privacy")
        page.tap("Delete what Deft has learned")
        dialog.press("Cancel")
        assertTrue(privateFolder.holds("Zorblat"))
        page.tap("Delete what Deft has learned")
        dialog.press("Delete")
        assertFalse(privateFolder.holds("Zorblat"))
    }

    @Test
    fun licencesCanBeRead() {
        val page = settingsPage("Licences")
        assertTrue(page.titles().containsAll(listOf("Deft", "English", "Suomi", "Emoji", "Libraries")))
        page.tap("MIT licence")
        assertDialogSays("Permission is hereby granted")
    }
}
