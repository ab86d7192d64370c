package dev.deft.keyboard

import android.annotation.TargetApi
import android.os.Build
import android.view.KeyEvent
import android.view.inputmethod.CorrectionInfo
import android.view.inputmethod.InputConnection
import android.view.inputmethod.InputConnectionWrapper
import android.widget.EditText

/** The connection to a real [EditText]. A test subclasses it to make an editor that misbehaves. */
internal open class Field(val editText: EditText, connection: InputConnection) : InputConnectionWrapper(connection, false) {
    /** The key codes, action ids, texts and corrections that the keyboard has sent. */
    val keyCodes = mutableListOf<Int>()
    val actions = mutableListOf<Int>()
    val commits = mutableListOf<String>()
    val corrections = mutableListOf<String>()

    /** The round trips that the keyboard has waited for. */
    var reads = 0

    /** False for an editor that knows only the three separate reads, which a subclass may then spoil. */
    open val answersAtOnce = true

    /** Called after each batch of edits. */
    var afterBatch = {}

    override fun endBatchEdit() = super.endBatchEdit().also { afterBatch() }

    override fun performEditorAction(id: Int) = actions.add(id)

    override fun commitText(text: CharSequence, cursor: Int) = commits.add(text.toString()) && super.commitText(text, cursor)

    override fun commitCorrection(info: CorrectionInfo) =
        corrections.add("${info.oldText} to ${info.newText} at ${info.offset}") && super.commitCorrection(info)

    override fun getTextBeforeCursor(length: Int, flags: Int) = super.getTextBeforeCursor(length, flags).also { reads++ }

    override fun getTextAfterCursor(length: Int, flags: Int) = super.getTextAfterCursor(length, flags).also { reads++ }

    override fun getSelectedText(flags: Int): CharSequence? = super.getSelectedText(flags).also { reads++ }

    @TargetApi(Build.VERSION_CODES.S)
    override fun getSurroundingText(before: Int, after: Int, flags: Int) =
        super.getSurroundingText(before, after, flags).takeIf { answersAtOnce }.also { reads++ }

    /** The system would route this through the window, which Robolectric does not. Nor does its key map know that control types nothing. */
    override fun sendKeyEvent(event: KeyEvent): Boolean {
        val down = event.action == KeyEvent.ACTION_DOWN
        if (down) keyCodes += event.keyCode
        val isShortcut = down && event.isCtrlPressed && event.keyCode == KeyEvent.KEYCODE_Z
        if (isShortcut) editText.dispatchKeyShortcutEvent(event) else editText.dispatchKeyEvent(event)
        return true
    }
}
