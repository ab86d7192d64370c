package dev.deft.keyboard.app

import android.content.Intent
import android.net.Uri
import android.os.Looper
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertTrue
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner
import org.robolectric.Shadows.shadowOf
import org.robolectric.shadows.ShadowLog
import java.io.ByteArrayOutputStream
import java.io.IOException
import java.io.InputStream
import java.io.OutputStream
import java.util.zip.ZipEntry
import java.util.zip.ZipOutputStream

internal fun gboardZip(rows: String): Uri {
    val bytes = ByteArrayOutputStream()
    ZipOutputStream(bytes).use {
        it.putNextEntry(ZipEntry("dictionary.txt"))
        it.write("# Gboard Dictionary version:1\n$rows".toByteArray())
    }
    return document("PersonalDictionary.zip", bytes.toByteArray())
}

@RunWith(RobolectricTestRunner::class)
class TransfersTest {
    private val storage get() = Storage.get(app)
    private val provided = Uri.parse("content://documents/file")

    @Test
    fun aBackupRestoresAfterTheAppsDataIsCleared() {
        settingsPage("Learned words").addWord("Zorblat")
        settingsPage("Look and feel").tap("Dark")
        val saved = ByteArrayOutputStream()
        shadowOf(app.contentResolver).registerOutputStream(provided, saved)
        settingsPage("Backup and import").pick("Back up to a file", provided, Intent.ACTION_CREATE_DOCUMENT)
        assertDialogSays("Backup saved")

        listOf(deviceFolder, privateFolder).forEach { it.deleteRecursively() }
        assertEquals("system", restartedStorage().settings.text("theme"))
        settingsPage("Backup and import").pick("Restore from a file", document("backup.deft", saved.toByteArray()))
        dialog.press("Restore")
        assertDialogSays("Backup restored", "1 word and 0 shortcuts")
        assertEquals("dark", storage.settings.text("theme"))
        assertTrue("Zorblat" in settingsPage("Learned words").titles())
    }

    @Test
    fun aBackupThatCannotBeWrittenSaysSo() {
        val full = object : OutputStream() {
            override fun write(byte: Int) = throw IOException("No space left")
        }
        shadowOf(app.contentResolver).registerOutputStream(provided, full)
        settingsPage("Backup and import").pick("Back up to a file", provided, Intent.ACTION_CREATE_DOCUMENT)
        assertDialogSays("The backup was not saved", "No space left")
    }

    @Test
    fun restoringAnotherFileChangesNothing() {
        settingsPage("Learned words").addWord("Zorblat")
        settingsPage("Backup and import").pick("Restore from a file", gboardZip(""))
        dialog.press("Restore")
        assertDialogSays("Nothing was changed", "not a Deft backup")
        assertTrue(privateFolder.holds("Zorblat"))
    }

    @Test
    fun aGboardDictionaryIsImported() {
        settingsPage("Backup and import").pick("Import a Gboard dictionary", gboardZip("\tZorblat\ten-US\nomw\ton my way\t\n"))
        assertDialogSays("Imported", "1 word and 1 shortcut")
        assertEquals("on my way", settingsPage("Shortcuts").summary("omw"))
    }

    @Test
    fun badLinesAreNamedAndNeverLogged() {
        settingsPage("Backup and import").pick("Import a Gboard dictionary", gboardZip("\tZorblat\ten-US\nQuuxly\n"))
        assertDialogSays("Nothing was changed", "Line 3: ")
        assertFalse(privateFolder.holds("Zorblat"))
        dialog.press("Import the rest")
        assertTrue(privateFolder.holds("Zorblat"))
        assertFalse(ShadowLog.getLogs().toString().contains(Regex("Zorblat|Quuxly")))
    }

    @Test
    fun anEndlessFileIsReadOffTheMainThreadAndRefused() {
        var onMainThread = false
        val endless = object : InputStream() {
            override fun read() = 0

            override fun read(into: ByteArray, offset: Int, length: Int) = length.also { onMainThread = Looper.myLooper() != null }
        }
        shadowOf(app.contentResolver).registerInputStream(provided, endless)
        settingsPage("Languages").pick("Import a language pack", provided)
        assertDialogSays("larger than 64 MB")
        assertFalse(onMainThread)
    }

    @Test
    fun aPackIsCheckedBeforeItIsUsed() {
        val pack = app.assets.open("packs/fi.pack").readBytes()
        val page = settingsPage("Languages")
        page.pick("Import a language pack", document("cut.pack", pack.copyOf(pack.size / 2)))
        assertDialogSays("Nothing was changed")
        assertEquals(listOf("English"), storage.languages.map { it.name })

        page.pick("Import a language pack", document("whole.pack", pack))
        assertDialogSays("Imported", "Suomi")
        assertEquals(listOf("Suomi" to true, "English" to false), restartedStorage().languages.map { it.name to it.imported })
    }

    @Test
    fun aWordListBecomesALanguageAndIsRemovedAgain() {
        val page = settingsPage("Languages")
        page.pick("Import a word list", document("Esperanto.txt", "saluton\nmondo\n1999\ndankon\n".toByteArray(Charsets.UTF_16)))
        dialog.press("Next")
        dialog.press("Español")
        dialog.press("Import")
        assertDialogSays("Esperanto, with 3 words", "1 line was left out", "Line 3: ")
        assertEquals("Esperanto", storage.languages.first().name)

        page.remove("Esperanto")
        dialog.press("Remove")
        assertFalse("Esperanto" in page.titles())
        assertEquals(listOf("English"), restartedStorage().languages.map { it.name })
    }
}
