package dev.deft.keyboard

import android.text.InputType
import android.view.inputmethod.EditorInfo
import android.widget.ArrayAdapter
import android.widget.AutoCompleteTextView
import android.widget.MultiAutoCompleteTextView
import org.junit.Assert.assertEquals
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner

/** What real apps send, and Android's own editors that complete text themselves. `tests/scenarios/fields` has more flags. */
@RunWith(RobolectricTestRunner::class)
internal class RealAppsTest {
    @get:Rule val phone = Phone()

    private fun <T : AutoCompleteTextView> T.offering(vararg entries: String) = apply {
        setAdapter(ArrayAdapter(context, android.R.layout.simple_list_item_1, entries))
    }

    private fun AutoCompleteTextView.complete(entry: String) = phone.app { callHidden("replaceText", entry) }

    @Test
    fun aNoteIsCorrectedAndAUserNameIsNot() {
        val note = TEXT or InputType.TYPE_TEXT_FLAG_NO_SUGGESTIONS or InputType.TYPE_TEXT_FLAG_AUTO_CORRECT
        assertEquals("thank ", phone.open(inputType = note).type("thaml ").text)
        phone.open(inputType = InputType.TYPE_CLASS_TEXT) { imeOptions = EditorInfo.IME_ACTION_NEXT }
        assertEquals("thaml", phone.type("thaml⏎").text)
        assertEquals("thank ", phone.open(inputType = InputType.TYPE_CLASS_TEXT).set("correct_everywhere", true).type("thaml ").text)
    }

    @Test
    fun enterSubmitsThePixelHomeSearchAndElsewhereALongPressDoes() {
        val options = EditorInfo.IME_ACTION_SEARCH or EditorInfo.IME_FLAG_NO_ENTER_ACTION
        phone.open {
            imeOptions = options
            packageName = "com.google.android.apps.nexuslauncher"
        }.tap("search")
        assertEquals(listOf(EditorInfo.IME_ACTION_SEARCH), phone.field.actions)
        phone.open { imeOptions = options }.hold("enter")
        assertEquals("" to listOf(EditorInfo.IME_ACTION_SEARCH), phone.text to phone.field.actions)
    }

    /** Chromium makes a key event only of a commit that is exactly a line break. */
    @Test
    fun theLineBreakAfterACorrectionIsCommittedAlone() {
        phone.open().type("thaml⏎")
        assertEquals("thank\n" to "\n", phone.text to phone.field.commits.last())
    }

    @Test
    fun anAutoCompleteTextViewKeepsItsCompletion() {
        val view = AutoCompleteTextView(phone.activity).offering("Thames Ditton")
        phone.open(inputType = view.inputType, editText = view).type("tham")
        view.complete("Thames Ditton")
        assertEquals("Thames Ditto road", phone.type("⌫ road").text)
    }

    @Test
    fun aListOfRecipientsKeepsItsSeparators() {
        val view = MultiAutoCompleteTextView(phone.activity).offering("Sam", "Sue")
        view.setTokenizer(MultiAutoCompleteTextView.CommaTokenizer())
        phone.open(inputType = view.inputType, editText = view).type("sa")
        view.complete("Sam")
        phone.type("su")
        view.complete("Sue")
        assertEquals("Sam, Sue", phone.type("⌫⌫").text)
    }
}
