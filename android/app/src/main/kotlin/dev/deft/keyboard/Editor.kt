package dev.deft.keyboard

import android.content.ClipboardManager
import android.inputmethodservice.InputMethodService
import android.os.Build
import android.os.SystemClock
import android.text.InputType
import android.text.SpannableString
import android.text.Spanned
import android.text.style.SuggestionSpan
import android.view.InputDevice
import android.view.KeyCharacterMap
import android.view.KeyEvent
import android.view.inputmethod.CorrectionInfo
import android.view.inputmethod.InputConnection
import org.json.JSONObject
import kotlin.math.abs

/** UTF-16 units read on each side of the cursor: `READ_UNITS` in the engine. */
private const val READ_UNITS = 256

/** A longer selection, in UTF-16 units, is not fetched: an answer near a megabyte never arrives. */
private const val MAX_FETCHED_UNITS = 10_000

private const val SOFT_KEY = KeyEvent.FLAG_SOFT_KEYBOARD or KeyEvent.FLAG_KEEP_TOUCH_MODE

/** A key that is held while another is pressed, by its name in an edit. */
private class Modifier(val name: String, val code: Int, val meta: Int)

private val MODIFIERS = listOf(
    Modifier("ctrl", KeyEvent.KEYCODE_CTRL_LEFT, KeyEvent.META_CTRL_ON or KeyEvent.META_CTRL_LEFT_ON),
    Modifier("shift", KeyEvent.KEYCODE_SHIFT_LEFT, KeyEvent.META_SHIFT_ON or KeyEvent.META_SHIFT_LEFT_ON),
)

/** The app's text field. Any call may find no connection, and any read may return null. */
internal class Editor(private val service: InputMethodService) {
    /** The length of the selection that the editor last reported, until it is edited. */
    private var reportedUnits = 0

    val takesOnlyKeys get() = service.currentInputEditorInfo?.inputType == InputType.TYPE_NULL

    /** The request that starts input in the current field, or null if there is none. */
    fun start(restarting: Boolean): JSONObject? {
        val info = service.currentInputEditorInfo?.takeIf { service.currentInputStarted } ?: return null
        // Deft never composes, but another keyboard may have left a region that commitText would replace.
        service.currentInputConnection?.finishComposingText()
        // After a rotation the offsets are those of the first start.
        reportedUnits = if (restarting) 0 else abs(info.initialSelEnd - info.initialSelStart)
        return input(
            "start",
            "package" to info.packageName,
            "input_type" to info.inputType,
            "ime_options" to info.imeOptions,
            "action_id" to info.actionId.takeIf { info.actionLabel != null },
            "action_label" to info.actionLabel?.toString(),
            "start" to info.initialSelStart,
            "end" to info.initialSelEnd,
            "text" to read(),
            "restarting" to restarting,
        )
    }

    /** The request that passes on a report of the selection. */
    fun report(start: Int, end: Int): JSONObject {
        reportedUnits = abs(end - start)
        return input("selection", "start" to start, "end" to end)
    }

    /** The text around the cursor. Each read is a round trip to the app, so none is made that cannot help. */
    fun read(): JSONObject {
        val connection = service.currentInputConnection.takeUnless { takesOnlyKeys } ?: return surroundings(null, null, 0)
        if (reportedUnits <= MAX_FETCHED_UNITS) readAtOnce(connection)?.let { return it }
        // An app that hangs answers null after two seconds, and would do so twice more.
        val before = connection.getTextBeforeCursor(READ_UNITS, 0) ?: return surroundings(null, null, 0)
        val after = connection.getTextAfterCursor(READ_UNITS, 0)
        return surroundings(before, after, reportedUnits.takeIf { it > MAX_FETCHED_UNITS } ?: selectedText()?.length ?: 0)
    }

    fun selectedText(): String? =
        service.currentInputConnection?.takeIf { reportedUnits <= MAX_FETCHED_UNITS }?.getSelectedText(0)?.toString()

    /** Whether the editor says that the text before the cursor does not end with [expected]. Silence is no denial. */
    fun denies(expected: String): Boolean =
        expected.isNotEmpty() && service.currentInputConnection?.getTextBeforeCursor(expected.length, 0)?.endsWith(expected) == false

    /** Makes the edits as one batch, so that the editor reports only where the cursor ends up. */
    fun apply(edits: List<JSONObject>, correction: Correction?) {
        val connection = service.currentInputConnection?.takeIf { edits.isNotEmpty() } ?: return
        connection.beginBatchEdit()
        for (edit in edits) {
            when (edit.getString("type")) {
                "insert" -> insert(connection, edit.getString("text"), correction)
                "delete" -> connection.deleteSurroundingText(edit.getInt("before"), edit.getInt("after"))
                "select" -> connection.setSelection(edit.getInt("start"), edit.getInt("end"))
                "key" -> press(connection, edit.getInt("code"), MODIFIERS.filter { edit.optBoolean(it.name) })
                "action" -> connection.performEditorAction(edit.getInt("id"))
                "menu" -> useMenu(connection, edit.getInt("id"))
            }
        }
        // A text view flashes the word.
        correction?.run { start?.let { connection.commitCorrection(CorrectionInfo(it, typed, entered)) } }
        connection.endBatchEdit()
    }

    /** From Android 12 one round trip brings both sides and the selection. Not every editor answers it, or with sound offsets. */
    @NewerApi
    private fun readAtOnce(connection: InputConnection): JSONObject? {
        if (Build.VERSION.SDK_INT < Build.VERSION_CODES.S) return null
        val around = connection.getSurroundingText(READ_UNITS, READ_UNITS, 0) ?: return null
        val (start, end) = listOf(around.selectionStart, around.selectionEnd).sorted()
        if (start < 0 || end > around.text.length) return null
        return surroundings(around.text.take(start), around.text.drop(end), end - start)
    }

    private fun surroundings(before: CharSequence?, after: CharSequence?, selected: Int) = JSONObject()
        .put("before", before?.takeLast(READ_UNITS)?.toString())
        .put("after", after?.take(READ_UNITS)?.toString())
        .put("selected", selected)

    /** An editor of `TYPE_NULL` is only bound to understand key events, so it gets those for each character that has a key. */
    private fun insert(connection: InputConnection, text: String, correction: Correction?) {
        reportedUnits = 0
        val isKey = takesOnlyKeys && text.length == 1 && text[0] in ' '..'~'
        val events = if (isKey) KeyCharacterMap.load(KeyCharacterMap.VIRTUAL_KEYBOARD).getEvents(text.toCharArray()) else null
        if (events == null) connection.commitText(marked(text, correction), 1)
        events?.forEach { connection.sendKeyEvent(KeyEvent.changeFlags(it, SOFT_KEY)) }
    }

    /** Underlines a corrected word. A tap on it then offers the letters that were typed. */
    private fun marked(text: String, correction: Correction?): CharSequence {
        if (correction == null || !text.startsWith(correction.entered)) return text
        val span = SuggestionSpan(service, arrayOf(correction.typed), SuggestionSpan.FLAG_EASY_CORRECT)
        return SpannableString(text).apply { setSpan(span, 0, correction.entered.length, Spanned.SPAN_EXCLUSIVE_EXCLUSIVE) }
    }

    /** A text view extends its selection only if it saw shift go down. It keeps the focus only for arrows that come from a keyboard. */
    private fun press(connection: InputConnection, code: Int, modifiers: List<Modifier>) {
        val now = SystemClock.uptimeMillis()
        val meta = modifiers.fold(0) { all, it -> all or it.meta }
        fun send(action: Int, key: Int, state: Int) = connection.sendKeyEvent(
            KeyEvent(now, now, action, key, 0, state, KeyCharacterMap.VIRTUAL_KEYBOARD, 0, SOFT_KEY, InputDevice.SOURCE_KEYBOARD),
        )
        modifiers.forEach { send(KeyEvent.ACTION_DOWN, it.code, meta) }
        send(KeyEvent.ACTION_DOWN, code, meta)
        send(KeyEvent.ACTION_UP, code, meta)
        modifiers.forEach { send(KeyEvent.ACTION_UP, it.code, 0) }
    }

    /** An editor of `TYPE_NULL` has no menu, so it is given the text to paste. */
    private fun useMenu(connection: InputConnection, id: Int) {
        if (!takesOnlyKeys || id != android.R.id.paste) {
            connection.performContextMenuAction(id)
            return
        }
        val clip = runCatching { service.getSystemService(ClipboardManager::class.java).primaryClip }.getOrNull()
        clip?.takeIf { it.itemCount > 0 }?.getItemAt(0)?.text?.let { connection.commitText(it.toString(), 1) }
    }
}
