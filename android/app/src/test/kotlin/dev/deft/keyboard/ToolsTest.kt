package dev.deft.keyboard

import android.graphics.PointF
import android.text.InputType
import android.view.View
import android.view.inputmethod.EditorInfo
import android.widget.TextView
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertTrue
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner

private const val INCOGNITO_SIGN = "Tools. Incognito: nothing is learned"

/** The tools, and their buttons in the bar. */
@RunWith(RobolectricTestRunner::class)
internal class ToolsTest {
    @get:Rule val phone = Phone()

    private fun barButtons() =
        descendants(phone.view.bar).filter { it.isShown && it.isClickable && it !is SlotView }.map { it.contentDescription }

    @Test
    fun theMicrophoneShowsWhereThereIsAVoiceKeyboardAndHandsOverToIt() {
        phone.open()
        assertEquals(listOf("Tools", "Emoji"), barButtons())
        phone.enableVoiceKeyboard()
        phone.open()
        val calls = phone.systemCalls { phone.press("Voice") }
        assertTrue("$calls", "setInputMethodAndSubtype" in calls)
        phone.open(inputType = InputType.TYPE_CLASS_TEXT or InputType.TYPE_TEXT_VARIATION_PASSWORD)
        assertFalse("Voice" in barButtons())
    }

    @Test
    fun aHeldToolIsPinnedWhileThereIsRoomAndUnpinnedAgain() {
        phone.open().press("Tools")
        for (tool in listOf("Clipboard", "Undo", "Edit text", "Redo")) phone.press(tool, 700)
        phone.find("The bar is full. Hold a pinned tool to unpin it")
        phone.press("Undo", 700)
        phone.press("Back")
        assertEquals(listOf("Tools", "Emoji", "Clipboard", "Edit text"), barButtons())
        phone.press("Edit text")
        assertEquals("editing", phone.scene.page)
    }

    @Test
    fun moreSuggestionsComeOnRequest() {
        phone.open().type("com")
        val inBar = phone.suggestions
        phone.down(PointF(200f, -20f))
        phone.slide(PointF(200f, -70f))
        phone.up()
        val word = phone.state.words.filter { it !in inBar }.also { assertTrue("$it", it.size >= 9) }[3]
        phone.press(word)
        assertEquals("$word is", phone.type("is").text)
        phone.use("More words")
        assertTrue(descendants(phone.view).count { it is TextView && it.isShown && it.text in phone.state.words } > 3)
    }

    @Test
    fun theIncognitoSwitchShowsASignAndStopsLearningAndClips() {
        phone.open().use("Incognito")
        phone.find(INCOGNITO_SIGN)
        phone.type("zorblat").press("zorblat")
        phone.copy("milk")
        phone.use("Incognito")
        assertEquals(emptyList<View>(), phone.findAll(INCOGNITO_SIGN))
        assertTrue(phone.storage.clipboard.clips().isEmpty())
        assertFalse("zorblat" in phone.open().type("zorb").suggestions)
        phone.open { imeOptions = EditorInfo.IME_FLAG_NO_PERSONALIZED_LEARNING }.find(INCOGNITO_SIGN)
    }

    @Test
    fun emojiOpenFromTheirKeyOrFromTheComma() {
        phone.open().choose(",", "emoji")
        assertEquals("emoji", phone.scene.page)
        phone.open().set("emoji_key", true).tap("emoji")
        phone.settle()
        phone.press("😀")
        assertEquals("😀", phone.text)
    }
}
