package dev.deft.keyboard

import android.media.AudioManager
import android.os.Vibrator
import android.provider.Settings
import android.text.InputType
import android.view.HapticFeedbackConstants
import android.view.KeyEvent
import android.view.inputmethod.EditorInfo
import org.json.JSONObject
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertNull
import org.junit.Assert.assertTrue
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner
import org.robolectric.Shadows.shadowOf
import org.robolectric.util.ReflectionHelpers

/** Keys, fingers and kinds of field. */
@RunWith(RobolectricTestRunner::class)
internal class TypingTest {
    @get:Rule val phone = Phone()

    @Test
    fun spaceEntersTheCorrectionAndBackspaceUndoesIt() {
        phone.open().type("thaml")
        assertEquals(listOf("thaml", "thank"), phone.suggestions.take(2))
        assertTrue(phone.view.bar.slots[1].slot!!.marked)
        assertEquals("thank ", phone.type(" ").text)
        assertEquals("thaml", phone.type("⌫").text)
    }

    @Test
    fun oneCallAcrossTheBridgeEntersAKeyAndBringsItsSuggestions() {
        val session = phone.open().type("thaml").service.session
        val native = session.core
        val calls = mutableListOf<String>()
        val counting = object : Core by native {
            override fun handle(request: JSONObject) = native.handle(request).also { calls += request.getString("type") }
        }
        ReflectionHelpers.setField(session, "core", counting)
        val before = phone.suggestions
        phone.reportDelayMs = 500
        phone.down(phone.at("space"))
        assertEquals("the key is shown pressed", listOf("down"), calls)
        calls.clear()
        phone.up()
        assertEquals(listOf("up") to "thank ", calls to phone.text)
        assertTrue(phone.suggestions.size == 3 && phone.suggestions != before)
        phone.idle(500)
        assertEquals("the editor's report is expected, so nothing is read again", listOf("up", "selection"), calls)
    }

    @Test
    fun aTapOnTheBarEntersThatWord() {
        phone.open().type("comput").press("computer")
        assertEquals("computer is", phone.type("is").text)
    }

    @Test
    fun theWordThatSpaceKeepsIsInTheMiddle() = assertEquals("pizza", phone.open().type("pizza").suggestions[1])

    @Test
    fun backspaceTakesOneWholeEmoji() {
        val emoji = listOf("👨‍👩‍👧", "🇸🇪", "1️⃣", "👍🏽")
        phone.open(emoji.joinToString(""))
        for (left in emoji.indices.reversed()) assertEquals(emoji.take(left).joinToString(""), phone.type("⌫").text)
    }

    @Test
    fun aFieldCanRefuseCorrectionOrLearning() {
        assertEquals("thaml ", phone.open(inputType = TEXT or InputType.TYPE_TEXT_FLAG_NO_SUGGESTIONS).type("thaml ").text)
        phone.open { imeOptions = EditorInfo.IME_FLAG_NO_PERSONALIZED_LEARNING }.type("zorblat").press("zorblat")
        assertFalse("zorblat" in phone.open().type("zorb").suggestions)
    }

    @Test
    fun capitalsComeFromSentencesShiftAndCapsLock() {
        phone.open(inputType = SENTENCES).type("go ⇧ann. we ⇧⇧can⇧ go")
        assertEquals("Go Ann. We CAN go", phone.text)
    }

    @Test
    fun bothSymbolPagesType() {
        phone.open().tap("symbols")
        phone.type("1+").tap("more_symbols")
        phone.type("π=").tap("letters")
        assertEquals("1+π=x", phone.type("x").text)
    }

    @Test
    fun backspaceRepeatsWhileHeld() {
        phone.open("abcdefgh").down(phone.at("backspace"))
        phone.idle(510)
        phone.up()
        phone.idle(500)
        assertEquals("abcde", phone.text)
    }

    @Test
    fun aLongPressOffersAccentsDigitsAndPunctuation() {
        phone.open().type("caf").choose("e", "é")
        phone.choose(".", ":")
        phone.choose("q", "1")
        assertEquals("café:1", phone.text)
    }

    @Test
    fun aPressedKeyIsPreviewedUnlessSwitchedOff() {
        val (x, y) = phone.open().at("h").moved(0, BAR_DP - 50).run { phone.service.px(x) to phone.service.px(y) }
        fun coversTheRowAbove(): Boolean {
            fun strip() = phone.picture().run { List(30) { getPixel(x - 15 + it, y) } }
            val before = strip()
            phone.down(phone.at("h"))
            return (strip() != before).also { phone.up() }
        }
        assertTrue(coversTheRowAbove())
        phone.set("key_preview", false)
        assertFalse(coversTheRowAbove())
    }

    @Test
    fun keysVibrateAndClickUnlessSwitchedOff() {
        Settings.System.putInt(phone.service.contentResolver, Settings.System.SOUND_EFFECTS_ENABLED, 1)
        phone.open().set("haptics", false).set("sound", false)
        assertEquals(emptyList<Int>(), soundsPlayed { phone.type("a") })
        assertEquals(-1, shadowOf(phone.view).lastHapticFeedbackPerformed())
        phone.set("haptics", true).set("sound", true)
        assertEquals(listOf(AudioManager.FX_KEYPRESS_STANDARD, AudioManager.FX_KEYPRESS_DELETE), soundsPlayed { phone.type("a⌫") })
        assertEquals(HapticFeedbackConstants.KEYBOARD_TAP, shadowOf(phone.view).lastHapticFeedbackPerformed())
    }

    @Test
    fun aChosenStrengthAndVolumeNeedNoSystemFeedback() {
        val vibrator = shadowOf(phone.service.getSystemService(Vibrator::class.java))
        Settings.System.putInt(phone.service.contentResolver, Settings.System.SOUND_EFFECTS_ENABLED, 0)
        val pulses = listOf(25, 100).map { phone.open().set("haptic_percent", it).type("a").let { _ -> vibrator.milliseconds } }
        assertEquals(listOf(10L, 30L), pulses)
        phone.set("sound", true).set("sound_percent", 50)
        assertEquals(listOf(AudioManager.FX_KEYPRESS_STANDARD to 0.5f), soundsPlayed { phone.type("a") })
        phone.service.getSystemService(AudioManager::class.java).ringerMode = AudioManager.RINGER_MODE_SILENT
        assertEquals(emptyList<Any>(), soundsPlayed { phone.type("a") })
    }

    @Test
    fun aTouchThatAndroidRejectsAsAPalmTypesNothing() {
        phone.open().down(phone.at("shift"), 0)
        phone.down(phone.at("p"), 1)
        phone.up(1, flags = 0x20)
        phone.down(phone.at("a"), 1)
        phone.up(1)
        phone.up(0)
        assertEquals("A", phone.text)
    }

    @Test
    fun slidingOnSpaceMovesTheCursor() {
        phone.open("a cat").down(phone.at("space"))
        phone.slide(phone.at("space").moved(-62))
        phone.up()
        assertEquals("a s¦cat", phone.type("s").marked)
    }

    @Test
    fun slidingFromBackspaceDeletesWords() {
        phone.open("one two three").down(phone.at("backspace"))
        phone.slide(phone.at("backspace").moved(-80))
        phone.find("Delete 2 words")
        phone.up()
        assertEquals("one ", phone.text)
    }

    @Test
    fun overlappingThumbsKeepTheirOrder() {
        for (first in 0..1) {
            phone.open().down(phone.at("t"), 0)
            phone.down(phone.at("h"), 1)
            phone.up(first)
            phone.up(1 - first)
            assertEquals("th", phone.text)
        }
    }

    @Test
    fun aTapWhileTheSymbolsKeyIsDownGivesTheSymbol() {
        val spot = phone.open().at("t")
        phone.down(phone.at("symbols"), 0)
        phone.down(spot, 1)
        phone.up(1)
        phone.up(0)
        assertEquals("5t", phone.type("t").text)
    }

    @Test
    fun aThumbThatDriftsOffSpaceGivesASpace() {
        phone.open().type("go").down(phone.at("b").moved(0, 56))
        phone.slide(phone.at("b"))
        phone.up()
        assertEquals("go ", phone.text)
    }

    @Test
    fun aTapThatSlipsOntoTheCommaIsStillItsLetter() {
        phone.open().type("ama").tap(phone.at(",").moved(0, -26))
        assertEquals("amazing,", phone.type("ing,").text)
    }

    @Test
    fun aLongPressRemovesASuggestionForGood() {
        phone.open().type("comput").press("computer", 700)
        phone.press("Keep")
        phone.press("computer", 700)
        phone.press("Remove")
        assertEquals("comput", phone.text)
        assertFalse("computer" in phone.suggestions)
        assertFalse("computer" in phone.open().type("comput").suggestions)
    }

    @Test
    fun aSignedDecimalFieldGetsBothSeparators() {
        val type = InputType.TYPE_CLASS_NUMBER or InputType.TYPE_NUMBER_FLAG_SIGNED or InputType.TYPE_NUMBER_FLAG_DECIMAL
        assertEquals("-12.5", phone.open(inputType = type).type("-12.5").text)
        phone.open(inputType = type).app { keyListener = android.text.method.DigitsKeyListener(java.util.Locale.GERMANY, true, true) }
        assertEquals("-12,5", phone.type("-12,5").text)
    }

    @Test
    fun phoneAddressAndMailFieldsHaveTheirKeys() {
        assertEquals("+49 1*#", phone.open(inputType = InputType.TYPE_CLASS_PHONE).type("+49 1*#").text)
        phone.open(inputType = InputType.TYPE_CLASS_TEXT or InputType.TYPE_TEXT_VARIATION_URI).type("tehsite").choose(".", ".org")
        assertEquals("tehsite.org/a", phone.type("/a").text)
        phone.open(inputType = InputType.TYPE_CLASS_TEXT or InputType.TYPE_TEXT_VARIATION_EMAIL_ADDRESS)
        assertEquals("teh@b.c", phone.type("teh@b.c").text)
    }

    @Test
    fun aPasswordGetsTheKeysAsHit() {
        phone.open(inputType = InputType.TYPE_CLASS_TEXT or InputType.TYPE_TEXT_VARIATION_PASSWORD).type("⇧thaml").down(phone.at("a"))
        assertNull(phone.state.peek)
        assertEquals(emptyList<String>(), phone.suggestions)
        phone.up()
        assertEquals("Thamla ", phone.type(" ").text)
    }

    @Test
    fun aTerminalGetsEachKeyAtOnce() {
        phone.open(inputType = InputType.TYPE_NULL).type("⌫l")
        assertEquals("l", phone.text)
        assertEquals("l \n", phone.type(" l⌫⏎").text)
        val keys = listOf("DEL", "L", "SPACE", "L", "DEL", "ENTER")
        assertEquals(keys.map { KeyEvent::class.java.getField("KEYCODE_$it").get(null) }, phone.field.keyCodes)
        phone.choose("e", "é")
        assertEquals("l \né", phone.text)
    }

    @Test
    fun enterShowsAndPerformsTheFieldsAction() {
        phone.open { imeOptions = EditorInfo.IME_ACTION_SEND }.tap("send")
        assertEquals(listOf(EditorInfo.IME_ACTION_SEND), phone.field.actions)
        phone.open { imeOptions = EditorInfo.IME_ACTION_SEND or EditorInfo.IME_FLAG_NO_ENTER_ACTION }.tap("enter")
        assertEquals("\n" to emptyList<Int>(), phone.text to phone.field.actions)
        phone.open {
            actionId = 77
            actionLabel = "Sign in"
        }.tap("action")
        assertEquals("Sign in" to listOf(77), phone.key("action").face.label to phone.field.actions)
    }
}
