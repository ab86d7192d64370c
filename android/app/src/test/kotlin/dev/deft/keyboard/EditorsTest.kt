package dev.deft.keyboard

import android.os.Build
import android.view.inputmethod.BaseInputConnection
import org.junit.Assert.assertEquals
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner

/** Editors that change text behind the keyboard's back, or answer late or not at all. */
@RunWith(RobolectricTestRunner::class)
internal class EditorsTest {
    @get:Rule val phone = Phone()

    @Test
    fun droppingTheComposingRegionDoublesNothing() {
        phone.open()
        for (key in "cats sun") phone.type("$key").app { BaseInputConnection.removeComposingSpans(text) }
        assertEquals("cats sun", phone.text)
    }

    @Test
    fun aComposingRegionLeftByAnotherKeyboardIsNotReplaced() {
        phone.open("cats", wrap = { editText, connection -> Field(editText, connection).apply { setComposingRegion(0, 4) } })
        assertEquals("cats ", phone.type(" ").text)
    }

    @Test
    fun backspaceInsideAWordTakesOneLetter() = assertEquals("pla¦et", phone.open("plan¦et").type("⌫").marked)

    @Test
    fun textThatWasSentDoesNotReturn() {
        phone.open().type("hel").app { setText("") }
        assertEquals("y", phone.type("y").text)
    }

    @Test
    fun anAppsOwnCompletionIsKept() {
        phone.open("@").type("ex").app { append("ample ") }
        assertEquals("@example", phone.type("⌫").text)
    }

    @Test
    fun aChangeThatIsNeverReportedIsNotCorrectedAway() {
        phone.open().type("thaml").field.editText.text.replace(0, 5, "house")
        assertEquals("house ", phone.type(" ").text)
    }

    @Test
    fun lateReportsLoseAndDoubleNothing() {
        for (delay in listOf(70L, 250L, 2000L)) {
            phone.reportDelayMs = delay
            phone.open().type("thaml you for teh helo⌫p ").idle(delay)
            assertEquals("thank you for the help ", phone.text)
        }
    }

    @Test
    fun anEditorThatCannotBeReadStillGetsEveryLetter() {
        phone.open(wrap = { editText, connection ->
            object : Field(editText, connection) {
                override val answersAtOnce = false

                override fun getTextBeforeCursor(length: Int, flags: Int) = null

                override fun getTextAfterCursor(length: Int, flags: Int) = null
            }
        })
        assertEquals("the sun", phone.type("the sub⌫n").text)
    }

    @Test
    fun anEditorThatAnswersWithFewerCharactersLosesNothing() {
        phone.open(wrap = { editText, connection ->
            object : Field(editText, connection) {
                override val answersAtOnce = false

                override fun getTextBeforeCursor(length: Int, flags: Int) = super.getTextBeforeCursor(minOf(length, 2), flags)
            }
        })
        assertEquals("the sunny day ", phone.type("the sunny dat⌫y ").text)
    }

    @Test
    fun keysWithNoConnectionGoNowhere() {
        phone.open().connect(null)
        phone.type("lost ⌫⏎").connect(phone.field)
        assertEquals("sun", phone.type("sun").text)
    }

    @Test
    fun aSelectionIsReplacedOrRemoved() {
        phone.open("one two three").app { setSelection(4, 7) }
        assertEquals("one x¦ three", phone.type("x").marked)
        phone.app { setSelection(5, 3) }
        assertEquals("one¦ three", phone.type("⌫").marked)
    }

    @Test
    fun aHugeSelectionIsRemovedWithoutBeingFetched() {
        var fetched = 0
        phone.open("a " + "long\n".repeat(2100), wrap = { editText, connection ->
            object : Field(editText, connection) {
                override fun getSelectedText(flags: Int) = super.getSelectedText(flags)?.also { fetched += it.length }
            }
        }).app { setSelection(2, length()) }
        assertEquals("a " to 0, phone.type("⇧⌫").text to fetched)
    }

    @Test
    fun typingWaitsForTheAppOnlyWhereItMust() {
        val whole = if (Build.VERSION.SDK_INT >= Build.VERSION_CODES.S) 1 else 3
        fun readsOf(action: Phone.() -> Unit) = phone.field.run {
            reads = 0
            phone.action()
            reads
        }
        assertEquals(whole, phone.open("one two").field.reads)
        assertEquals("plain backspaces", 0, readsOf { type("⌫⌫⌫⌫") })
        assertEquals("letters and their backspace", 0, readsOf { type(" agsik⌫m") })
        assertEquals("a correction", 1, readsOf { type(" ") })
        assertEquals("a move of the cursor", whole, readsOf { app { setSelection(2) } })
        phone.reportDelayMs = 500
        assertEquals("a backspace before the editor has reported", 1, readsOf { type("x⌫") })
        assertEquals("on¦e again ", phone.marked)
    }

    @Test
    fun halfAnEmojiAtTheEdgeOfWhatIsReadDoesNoHarm() {
        val emoji = "😀".repeat(200)
        assertEquals("$emoji a", phone.open("$emoji ").type("a").text)
        assertEquals(emoji.dropLast(2), phone.type("⌫⌫⌫").text)
    }
}
