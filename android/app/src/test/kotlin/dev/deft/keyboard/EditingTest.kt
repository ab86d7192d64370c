package dev.deft.keyboard

import android.text.InputType
import android.text.style.SuggestionSpan
import android.view.KeyEvent
import org.junit.Assert.assertEquals
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner

/** The editing panel, shift on a selection, and the sign of a correction, in a real text view. */
@RunWith(RobolectricTestRunner::class)
internal class EditingTest {
    @get:Rule val phone = Phone()

    private fun edit(vararg keys: String) = phone.apply { keys.forEach(::tap) }

    @Test
    fun arrowsMoveByCharactersWordsAndLines() {
        phone.open("one two\nsix ten").use("Edit text")
        assertEquals("one two\nsix t¦en", edit("left", "left").marked)
        assertEquals("one two\n¦six ten", edit("word_left", "word_left").marked)
        assertEquals("o¦ne two\nsix ten", edit("up", "right").marked)
        assertEquals("one two¦\nsix ten", edit("line_end").marked)
        assertEquals("one two\nsix¦ ten", edit("down", "line_start", "word_right").marked)
    }

    @Test
    fun noArrowIsSentThatWouldLeaveTheField() {
        phone.open("one").use("Edit text")
        edit("right", "down", "word_right").app { setSelection(0) }
        assertEquals(emptyList<Int>(), edit("left", "up", "word_left").field.keyCodes)
    }

    @Test
    fun textIsSelectedCutCopiedAndPasted() {
        // A text view turns its very first selection round, as it makes the handles.
        phone.open("one two").app { selectAll() }
        phone.app { setSelection(length()) }
        phone.use("Edit text")
        assertEquals("two", edit("select", "left", "left", "left").selected)
        assertEquals("one ", edit("cut").text)
        assertEquals("two¦one ", edit("line_start", "paste").marked)
        assertEquals("twoone ", edit("select_all", "copy").clipboard.primaryClip?.getItemAt(0)?.text.toString())
        edit("select_all", "letters")
        assertEquals("x", phone.type("x").text)
    }

    @Test
    fun aChangeIsUndoneAndRedone() {
        phone.open("one two").use("Edit text")
        assertEquals("", edit("select_all", "cut").text)
        assertEquals("one two", edit("undo").text)
        assertEquals("", edit("redo").text)
    }

    @Test
    fun aTerminalGetsArrowsAndPastedTextButNoControlZ() {
        phone.open(inputType = InputType.TYPE_NULL).copy("ls")
        phone.use("Edit text")
        edit("paste", "undo", "up")
        assertEquals("ls" to listOf(KeyEvent.KEYCODE_DPAD_UP), phone.text to phone.field.keyCodes)
    }

    @Test
    fun shiftStepsASelectionThroughItsCases() {
        phone.open("in new york now").app { setSelection(3, 11) }
        assertEquals(listOf("New York", "NEW YORK", "new york"), List(3) { phone.type("⇧").selected })
        assertEquals("in x now", phone.type("x").text)
    }

    @Test
    fun aCorrectionIsFlashedAndUnderlinedUnlessSwitchedOff() {
        fun underlined() = phone.field.editText.text.run {
            getSpans(0, length, SuggestionSpan::class.java).map { substring(getSpanStart(it), getSpanEnd(it)) to it.suggestions.toList() }
        }
        phone.open("so ").type("thaml you ")
        assertEquals(listOf("thaml to thank at 3"), phone.field.corrections)
        assertEquals(listOf("thank" to listOf("thaml")), underlined())
        phone.open().type("thaml ⌫")
        assertEquals(emptyList<Any>(), underlined())
        phone.open().set("mark_corrections", false).type("thaml ")
        assertEquals(emptyList<Any>(), underlined() + phone.field.corrections)
    }
}
