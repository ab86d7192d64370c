package dev.deft.keyboard.app

import android.app.ActivityManager
import android.content.Intent
import android.os.PowerManager
import dev.deft.keyboard.Phone
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertNotEquals
import org.junit.Assert.assertTrue
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner
import org.robolectric.Shadows.shadowOf
import java.io.File

private const val SWITCH = "Understand the whole sentence"
private const val IMPORT = "Import a sentence model"

/** With a tiny model of random weights, whose next words are not the n-grams'. */
@RunWith(RobolectricTestRunner::class)
class SentenceModelTest {
    @get:Rule
    internal val phone = Phone()

    private val bytes = File("../../fuzz/seeds/model/version-1-random-weights").readBytes()

    private fun import(bytes: ByteArray = this.bytes) = settingsPage("Correction").pick(IMPORT, document("deft.model", bytes))

    /** The bar once the model has had real time to answer, of which the keyboard's clock sees little. */
    private fun nextWords(): List<String> {
        phone.open("I really like").type(" ")
        Thread.sleep(3000)
        phone.idle(50)
        return phone.suggestions
    }

    private fun saveBattery(on: Boolean) {
        shadowOf(app.getSystemService(PowerManager::class.java)).setIsPowerSaveMode(on)
        app.sendBroadcast(Intent(PowerManager.ACTION_POWER_SAVE_MODE_CHANGED))
        settle()
    }

    @Test
    fun anImportedModelChangesTheBarUnlessItRestsOrIsOff() {
        val without = nextWords()
        import()
        assertNotEquals(without, nextWords())

        saveBattery(true)
        assertEquals("Resting while battery saver is on", settingsPage("Correction").summary(SWITCH))
        assertEquals(without, nextWords())
        saveBattery(false)
        assertNotEquals(without, nextWords())

        settingsPage("Correction").tap(SWITCH)
        assertEquals(without, nextWords())
    }

    @Test
    fun aBadFileChangesNothingAndAGoodOneStaysUntilItIsRemoved() {
        assertTrue("No sentence model" in settingsPage("Correction").titles())
        import()
        import(bytes.copyOf(bytes.size - 1))
        assertDialogSays("Nothing was changed", "damaged or incomplete")
        import("hello".toByteArray())
        assertDialogSays("not a sentence model")

        restartedStorage()
        assertTrue("random numbers" in settingsPage("Licences").titles())
        val page = settingsPage("Correction")
        assertEquals("random numbers", page.summary("Imported model"))
        page.remove("Imported model")
        dialog.press("Remove")
        assertFalse(SWITCH in page.titles())
    }

    @Test
    fun itRestsOnAPhoneWithLittleMemory() {
        shadowOf(app.getSystemService(ActivityManager::class.java)).setIsLowRamDevice(true)
        restartedStorage()
        import()
        assertEquals("Resting, because this phone has little memory", settingsPage("Correction").summary(SWITCH))
    }
}
