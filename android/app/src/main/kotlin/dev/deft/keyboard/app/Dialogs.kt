package dev.deft.keyboard.app

import android.app.Activity
import android.app.AlertDialog
import android.text.InputType
import android.view.View
import android.view.WindowManager
import android.view.inputmethod.EditorInfo
import android.widget.EditText
import android.widget.LinearLayout
import android.widget.TextView
import android.widget.Toast
import dev.deft.keyboard.R

/** The dialogs of one screen, of which one shows at a time. */
internal class Dialogs(private val screen: Activity) {
    /** A text field of a [form]. In [prose] the keyboard corrects as usual; elsewhere the letters stand as typed. */
    class Field(val label: Int, val text: String = "", val prose: Boolean = false)

    private var shown: AlertDialog? = null

    fun show(builder: AlertDialog.Builder): AlertDialog {
        dismiss()
        return builder.show().also { shown = it }
    }

    fun dismiss() {
        shown?.dismiss()
        shown = null
    }

    /** Asks before something that cannot be undone. */
    fun confirm(title: String, message: Int, verb: Int, action: () -> Unit) {
        val builder = AlertDialog.Builder(screen).setTitle(title).setMessage(message)
        show(builder.setNegativeButton(android.R.string.cancel, null).setPositiveButton(verb) { _, _ -> action() })
    }

    /** Holds the screen until another dialog takes its place. */
    fun busy() {
        if (!screen.isDestroyed) show(AlertDialog.Builder(screen).setView(R.layout.app_busy).setCancelable(false))
    }

    /** Tells something, with a second button if [other] is given; as a toast if the screen has gone meanwhile. */
    fun tell(title: String, message: CharSequence, other: Pair<Int, () -> Unit>? = null) {
        if (screen.isDestroyed) return Toast.makeText(screen.applicationContext, title, Toast.LENGTH_LONG).show()
        val builder = AlertDialog.Builder(screen).setTitle(title).setMessage(message).setPositiveButton(android.R.string.ok, null)
        other?.let { (label, action) -> builder.setNeutralButton(label) { _, _ -> action() } }
        show(builder)
    }

    fun failure(title: Int, failure: Outcome.Failed, other: Pair<Int, () -> Unit>? = null) =
        tell(screen.getString(title), paragraphs(failure.message, failure.lines.joinToString("\n")), other)

    /** Asks for some text. It stays open, with the reason, until [submit] reports success. */
    fun form(title: Int, verb: Int, fields: List<Field>, submit: (texts: List<String>, done: (Outcome) -> Unit) -> Unit) {
        if (screen.isDestroyed) return
        val view = View.inflate(screen, R.layout.app_form, null)
        val column = view.findViewById<LinearLayout>(R.id.form_fields)
        val editors = fields.map { editor(it).also(column::addView) }
        val builder = AlertDialog.Builder(screen).setTitle(title).setView(view)
        val dialog = show(builder.setNegativeButton(android.R.string.cancel, null).setPositiveButton(verb, null))
        editors.first().requestFocus()
        dialog.window?.setSoftInputMode(WindowManager.LayoutParams.SOFT_INPUT_STATE_VISIBLE)
        dialog.getButton(AlertDialog.BUTTON_POSITIVE).setOnClickListener {
            submit(editors.map { it.text.toString() }) { outcome ->
                when (outcome) {
                    is Outcome.Done -> dialog.dismiss()
                    is Outcome.Failed -> view.findViewById<TextView>(R.id.form_error).text = outcome.message
                }
            }
        }
    }

    private fun editor(field: Field) = EditText(screen).apply {
        setHint(field.label)
        val kind = if (field.prose) InputType.TYPE_TEXT_FLAG_MULTI_LINE else InputType.TYPE_TEXT_FLAG_NO_SUGGESTIONS
        inputType = InputType.TYPE_CLASS_TEXT or kind
        imeOptions = PRIVATE_FIELD
        minHeight = resources.getDimensionPixelSize(R.dimen.app_touch_target)
        append(field.text)
    }

    companion object {
        /** Searching for a word to remove it must not teach it to the keyboard again. */
        const val PRIVATE_FIELD = EditorInfo.IME_FLAG_NO_PERSONALIZED_LEARNING or EditorInfo.IME_FLAG_NO_FULLSCREEN
    }
}

internal fun paragraphs(vararg texts: String) = texts.filter(String::isNotEmpty).joinToString("\n\n")
