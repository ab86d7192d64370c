package dev.deft.keyboard

import android.view.KeyEvent
import android.view.inputmethod.InputConnection
import android.view.inputmethod.InputConnectionWrapper
import android.widget.EditText

/** The connection to a real [EditText]. A test subclasses it to make an editor that misbehaves. */
internal open class Field(val editText: EditText, connection: InputConnection) : InputConnectionWrapper(connection, false) {
    /** The key codes and the action ids that the keyboard has sent. */
    val keyCodes = mutableListOf<Int>()
    val actions = mutableListOf<Int>()

    /** Called after each batch of edits. */
    var afterBatch = {}

    override fun endBatchEdit() = super.endBatchEdit().also { afterBatch() }

    override fun performEditorAction(id: Int) = actions.add(id)

    /** The system would route this through the window, which Robolectric does not. */
    override fun sendKeyEvent(event: KeyEvent): Boolean {
        if (event.action == KeyEvent.ACTION_DOWN) keyCodes += event.keyCode
        editText.dispatchKeyEvent(event)
        return true
    }
}
