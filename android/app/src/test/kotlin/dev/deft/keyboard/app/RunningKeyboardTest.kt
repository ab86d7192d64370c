package dev.deft.keyboard.app

import dev.deft.keyboard.Phone
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertTrue
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner

/** The settings screens and a keyboard that keeps running, each seeing what the other does. */
@RunWith(RobolectricTestRunner::class)
class RunningKeyboardTest {
    @get:Rule
    internal val phone = Phone()

    private fun teach(word: String) = phone.open().type(word).press(word)

    private fun offered(letters: String) = phone.open().type(letters).suggestions

    @Test
    fun aSettingAppliesAtOnce() {
        assertEquals("thank ", phone.open().type("thaml ").text)
        settingsPage("Correction").tap("Off")
        assertEquals("thaml ", phone.open().type("thaml ").text)
    }

    @Test
    fun neitherOverwritesTheOthersWords() {
        val page = settingsPage("Learned words")
        teach("zorblat")
        page.addWord("quuxly")
        assertTrue("quuxly" in offered("quux"))
        assertTrue("zorblat" in offered("zorb"))

        page.remove("zorblat")
        assertFalse("zorblat" in offered("zorb"))
        teach("fnordle")
        phone.service.onFinishInput()
        restartedStorage()
        assertEquals(listOf("Add a word", "2 words", "fnordle", "quuxly"), settingsPage("Learned words").titles())
    }

    @Test
    fun aCopyFromBeforeAnEditCannotUndoIt() {
        phone.open()
        // The edit is written, and the keyboard learns and hands in before it hears of that.
        val deaf = phone.service.session.also(phone.storage::removeListener)
        settingsPage("Learned words").addWord("quuxly")
        teach("zorblat")
        deaf.onHandInRequested()
        phone.storage.save()
        restartedStorage()
        assertEquals(listOf("Add a word", "1 word", "quuxly"), settingsPage("Learned words").titles())
    }

    @Test
    fun deletingWhatWasLearnedReachesTheKeyboard() {
        teach("zorblat")
        settingsPage("Privacy").tap("Delete what Deft has learned")
        dialog.press("Delete")
        assertFalse("zorblat" in offered("zorb"))
        phone.service.onFinishInput()
        settle()
        assertFalse(privateFolder.holds("zorblat"))
    }

    @Test
    fun aNewShortcutExpands() {
        phone.open()
        settingsPage("Shortcuts").tap("Add a shortcut")
        dialog.fill("omw", "on my way").press("Save")
        assertEquals("on my way ", phone.open().type("omw ").text)
    }

    @Test
    fun twoLanguagesAreTypedAtOnce() {
        phone.open()
        settingsPage("Languages").tap("Deutsch")
        assertEquals("thank vielleicht ", phone.open().type("thaml vieleicht ").text)
    }

    /** Types each letter by its key, or else by the long press that offers it. */
    private fun spell(letters: String) = letters.map(Char::toString).forEach { letter ->
        val host = phone.scene.keys.find { key -> key.choices.any { it.label == letter } }
        if (host == null) phone.tap(letter) else phone.choose(host.face.label, letter)
    }

    @Test
    fun everyShippedLanguageIsChosenAndHasItsLayoutAndLetters() {
        // Each language's name, the first row of its keys, and the letters that it adds to the basic ones.
        val languages = listOf(
            Triple("Deutsch", "qwertzuiop", "äöüß"),
            Triple("Español", "qwertyuiop", "ñáéíóúü"),
            Triple("Français", "azertyuiop", "àâçéèêëîïôùûœ"),
            Triple("Italiano", "qwertyuiop", "àèéìòù"),
            Triple("Nederlands", "qwertyuiop", "éëïö"),
            Triple("Polski", "qwertyuiop", "ąćęłńóśźż"),
            Triple("Português", "qwertyuiop", "ãõáàâçéêíóôú"),
            Triple("Suomi", "qwertyuiopå", "äöå"),
            Triple("Svenska", "qwertyuiopå", "åäöé"),
            Triple("Türkçe", "qwertyuıopğü", "çğıöşü"),
            Triple("Русский", "йцукенгшщзх", "ёъэ"),
        )
        assertEquals(languages.size + 1, app.assets.list("packs")?.size)
        phone.open()
        val page = settingsPage("Languages")
        var previous = "English"
        for ((name, firstRow, letters) in languages) {
            listOf(name, previous).forEach(page::tap)
            previous = name
            phone.open()
            assertEquals(name, firstRow, phone.scene.keys.filter { it.rect.top == 0f }.joinToString("") { it.face.label })
            spell(letters)
            assertEquals(name, letters, phone.text)
        }
    }

    @Test
    fun aWordListInAnotherAlphabetGetsKeysOfItsOwn() {
        phone.open()
        settingsPage("Languages").pick("Import a word list", document("Greek.txt", "καλημέρα\nκόσμος\nξεσκεπάζω\n".toByteArray()))
        listOf("Next", "Import").forEach { dialog.press(it) }
        assertEquals("καλημέρα ", phone.open().type("καλημερα ").text)
    }

    @Test
    fun anImportedWordListCorrectsUntilItIsRemoved() {
        phone.open()
        val page = settingsPage("Languages")
        page.pick("Import a word list", document("Esperanto.txt", "bonvenon 120\nmondo 45\n".toByteArray()))
        listOf("Next", "Import").forEach { dialog.press(it) }
        assertEquals("bonvenon ", phone.open().type("bonvemon ").text)
        page.remove("Esperanto")
        dialog.press("Remove")
        assertFalse("bonvenon" in offered("bonvem"))
    }
}
