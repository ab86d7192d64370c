package dev.deft.keyboard

import android.inputmethodservice.InputMethodService
import android.text.InputType
import android.view.KeyCharacterMap
import android.view.KeyEvent
import android.view.inputmethod.InputConnection
import org.json.JSONObject
import kotlin.math.abs

/** UTF-16 units read on each side of the cursor: `READ_UNITS` in the engine. */
private const val READ_UNITS = 256

/** A longer selection, in UTF-16 units, is not fetched to be measured: an answer near a megabyte never arrives. */
private const val MAX_FETCHED_UNITS = 10_000

/** The app's text field. Any call may find no connection, and any read may return null. */
internal class Editor(private val service: InputMethodService) {
    /** The length of the selection that the editor last reported, until it is edited. */
    private var reportedUnits = 0

    private val takesOnlyKeys get() = service.currentInputEditorInfo?.inputType == InputType.TYPE_NULL

    /** The request that starts input in the current field, or null if there is none. */
    fun start(restarting: Boolean): JSONObject? {
        val info = service.currentInputEditorInfo?.takeIf { service.currentInputStarted } ?: return null
        // Deft never composes, but another keyboard may have left a region that commitText would replace.
        service.currentInputConnection?.finishComposingText()
        // After a rotation the offsets are those of the first start.
        reportedUnits = if (restarting) 0 else abs(info.initialSelEnd - info.initialSelStart)
        return input(
            "start",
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
        val text = JSONObject().put("selected", 0)
        val connection = service.currentInputConnection.takeUnless { takesOnlyKeys }
        // An app that hangs answers null after two seconds, and would do so twice more.
        val before = connection?.getTextBeforeCursor(READ_UNITS, 0) ?: return text
        return text.put("before", before.takeLast(READ_UNITS).toString())
            .put("after", connection.getTextAfterCursor(READ_UNITS, 0)?.take(READ_UNITS)?.toString())
            .put("selected", reportedUnits.takeIf { it > MAX_FETCHED_UNITS } ?: connection.getSelectedText(0)?.length ?: 0)
    }

    /** Whether the editor says that the text before the cursor does not end with [expected]. Silence is no denial. */
    fun denies(expected: String): Boolean =
        expected.isNotEmpty() && service.currentInputConnection?.getTextBeforeCursor(expected.length, 0)?.endsWith(expected) == false

    /** Makes the edits as one batch, so that the editor reports only where the cursor ends up. */
    fun apply(edits: List<JSONObject>) {
        val connection = service.currentInputConnection?.takeIf { edits.isNotEmpty() } ?: return
        reportedUnits = 0
        connection.beginBatchEdit()
        for (edit in edits) {
            when (edit.getString("type")) {
                "insert" -> insert(connection, edit.getString("text"))
                "delete" -> connection.deleteSurroundingText(edit.getInt("before"), edit.getInt("after"))
                "select" -> connection.setSelection(edit.getInt("start"), edit.getInt("end"))
                "key" -> service.sendDownUpKeyEvents(edit.getInt("code"))
                "action" -> connection.performEditorAction(edit.getInt("id"))
            }
        }
        connection.endBatchEdit()
    }

    /** An editor of `TYPE_NULL` is only bound to understand key events, so it gets those for each character that has a key. */
    private fun insert(connection: InputConnection, text: String) {
        val isKey = takesOnlyKeys && text.length == 1 && text[0] in ' '..'~'
        val events = if (isKey) KeyCharacterMap.load(KeyCharacterMap.VIRTUAL_KEYBOARD).getEvents(text.toCharArray()) else null
        if (events == null) connection.commitText(text, 1)
        events?.forEach {
            connection.sendKeyEvent(KeyEvent.changeFlags(it, KeyEvent.FLAG_SOFT_KEYBOARD or KeyEvent.FLAG_KEEP_TOUCH_MODE))
        }
    }
}
