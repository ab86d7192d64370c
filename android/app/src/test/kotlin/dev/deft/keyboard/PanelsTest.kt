package dev.deft.keyboard

import android.app.KeyguardManager
import android.graphics.Paint
import android.view.View
import android.view.inputmethod.EditorInfo
import android.widget.GridView
import android.widget.TextView
import dev.deft.keyboard.app.SettingsActivity
import org.junit.Assert.assertEquals
import org.junit.Assert.assertTrue
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner
import org.robolectric.RuntimeEnvironment
import org.robolectric.Shadows.shadowOf

/** Emoji, the clipboard and the tools. */
@RunWith(RobolectricTestRunner::class)
internal class PanelsTest {
    @get:Rule val phone = Phone()

    private fun copy(text: String, sensitive: Boolean = false) = phone.copy(text, sensitive)

    private fun openClipboard() = phone.use("Clipboard")

    private fun grid() = descendants(phone.view).filterIsInstance<GridView>().single()

    @Test
    fun emojiAreFoundByCategoryAndRemembered() {
        phone.open().type("hi ").press("Emoji")
        phone.press("😀")
        phone.press("Food and drink")
        phone.press("🍇")
        phone.press("🍈")
        phone.type("⌫").tap("letters")
        assertEquals("hi 😀🍇", phone.text)
        phone.press("Emoji")
        assertTrue(phone.find("Recent").isSelected)
        assertEquals(listOf("🍈", "🍇", "😀"), List(3) { (grid().getChildAt(it) as TextView).text.toString() })
    }

    @Test
    fun anIncognitoFieldLeavesNoRecentEmoji() {
        phone.open { imeOptions = EditorInfo.IME_FLAG_NO_PERSONALIZED_LEARNING }.press("Emoji")
        phone.press("😀")
        assertEquals("😀" to emptyList<String>(), phone.text to phone.storage.recentEmoji)
    }

    @Test
    fun aSkinToneIsChosenByALongPressAndKept() {
        phone.open().press("Emoji")
        phone.press("People")
        phone.press("👋", 700)
        phone.press("👋🏽")
        phone.press("✋🏽")
        assertEquals("👋🏽✋🏽", phone.text)
    }

    @Test
    fun onlyEmojiThatTheDeviceDrawsAreShown() {
        phone.open().press("Emoji")
        val shown = grid().adapter.run { List(count) { (getItem(it) as Emoji?)?.text } }.filterNotNull()
        assertTrue(shown.size > 1000 && shown.all(Paint()::hasGlyph))
        // The distorted face came with Unicode 17, after every Android that is tested.
        assertTrue("\uD83E\uDEEA" in String(Bridge.emoji()) && "\uD83E\uDEEA" !in shown)
    }

    @Test
    fun emojiAreSearchedWithTheKeys() {
        phone.open().press("Emoji")
        phone.press("Search emoji")
        phone.type("rockex").find("No emoji found")
        phone.type("⌫").press("🚀")
        assertEquals("🚀a", phone.type("⏎a").text)
    }

    @Test
    fun aWordThatNamesAnEmojiOffersIt() {
        phone.open().type("pizza").press("🍕")
        assertTrue(phone.text, phone.text.trim().endsWith("🍕"))
    }

    @Test
    fun aClipIsPastedPinnedAndRemoved() {
        phone.open()
        copy("first")
        openClipboard()
        phone.press("Pin")
        copy("second")
        phone.press("second")
        assertEquals("second" to "letters", phone.text to phone.scene.page)
        openClipboard()
        phone.find("Unpin")
        phone.press("Remove clip")
        assertEquals(listOf(0, 1), listOf("first", "second").map { phone.findAll(it).size })
    }

    @Test
    fun aClipThatWasJustCopiedIsOfferedInTheBarOnce() {
        phone.open()
        copy("482913")
        phone.open().press("Paste 482913")
        assertEquals("482913" to emptyList<View>(), phone.text to phone.findAll("482913"))
        copy("stale")
        phone.find("stale")
        phone.clipboard.primaryClipDescription?.callHidden("setTimestamp", System.currentTimeMillis() - 100_000)
        assertEquals(3, phone.open().suggestions.size)
    }

    @Test
    fun aLateSecondReportOfACopyChangesNothingButASecondCopyIsOffered() {
        phone.open()
        copy("482913")
        phone.idle(2000)
        phone.echoCopy()
        phone.press("Paste 482913")
        phone.echoCopy()
        assertEquals(emptyList<View>(), phone.open().findAll("482913"))
        copy("482913")
        phone.find("Paste 482913")
    }

    @Test
    fun aClipThatTheHistoryDoesNotHoldIsPastedUnseen() {
        phone.open()
        copy("hunter2", sensitive = true)
        assertEquals(emptyList<View>(), phone.findAll("hunter2"))
        phone.press("Paste")
        assertEquals("hunter2", phone.text)
        phone.open().set("clipboard_history", false)
        copy("milk")
        phone.type("a ")
        openClipboard()
        phone.press("Paste")
        assertEquals("a milk", phone.text)
    }

    @Test
    fun theLockScreenAndSensitiveClipsShowNothing() {
        phone.open()
        copy("hunter2", sensitive = true)
        copy("milk")
        openClipboard()
        assertEquals(listOf(0, 1), listOf("hunter2", "milk").map { phone.findAll(it).size })
        shadowOf(phone.service.getSystemService(KeyguardManager::class.java)).setKeyguardLocked(true)
        assertEquals(3, phone.open().suggestions.size)
        openClipboard()
        phone.find("Unlock the phone to see the clipboard.")
        assertEquals(emptyList<View>(), phone.findAll("Paste"))
        assertEquals(emptyList<View>(), phone.findAll("milk"))
    }

    @Test
    fun theToolsOpenTheSettings() {
        phone.open().press("Tools")
        phone.press("Settings")
        val started = shadowOf(RuntimeEnvironment.getApplication()).nextStartedActivity
        assertEquals(SettingsActivity::class.java.name, started.component?.className)
    }

    @Test
    fun oneHandedKeysMoveFromSideToSideAndStillCorrect() {
        phone.open().press("Tools")
        phone.press("One hand")
        assertTrue(phone.key("q").rect.left > 50)
        assertEquals("the bar moves with the keys", phone.service.px(phone.key("q").rect.left), phone.find("Tools").left)
        phone.type("thaml ").tap("move_left")
        phone.settle()
        assertTrue(phone.key("p").rect.right < 360)
        phone.type("yoi ").tap("full_width")
        phone.settle()
        assertTrue(phone.key("p").rect.right > 400)
        assertEquals("thank you ", phone.text)
    }

    @Test
    fun splitKeysLeaveAGapAndStillCorrect() {
        phone.open().reconfigure(SIDEWAYS)
        phone.press("Tools")
        phone.press("Split")
        assertTrue(phone.key("y").rect.left - phone.key("t").rect.right > 200)
        assertEquals("thank ", phone.type("thaml ").text)
    }
}
