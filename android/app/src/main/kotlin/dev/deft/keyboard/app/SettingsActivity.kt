package dev.deft.keyboard.app

import android.content.Intent
import android.content.res.Configuration
import android.os.Bundle
import android.text.Editable
import android.text.InputType
import android.text.TextWatcher
import android.view.View
import android.view.inputmethod.EditorInfo
import dev.deft.keyboard.R
import org.json.JSONObject

/** Shows one [Page] of the settings. Each page is an activity of its own, so the system handles going back. */
class SettingsActivity : Screen() {
    private lateinit var page: Page
    private var answer: JSONObject? = null
    internal val dialogs = Dialogs(this)
    internal val transfers = Transfers(this)

    override fun onCreate(state: Bundle?) {
        super.onCreate(state)
        page = Page.of(intent)
        setTitle(page.title)
        if (page.field != null) field.visibility = View.VISIBLE
        if (page.field == Page.Field.SEARCH) searchWithField()
        // Tries again whatever could not be loaded before.
        if (page == Page.HOME) storage.load()
    }

    override fun onDestroy() {
        dialogs.dismiss()
        super.onDestroy()
    }

    /** Size and position are shown for the way that the phone is held. */
    override fun onConfigurationChanged(configuration: Configuration) {
        super.onConfigurationChanged(configuration)
        refresh()
    }

    override fun onActivityResult(code: Int, result: Int, data: Intent?) {
        val file = data?.data
        if (result == RESULT_OK && file != null) transfers.onPicked(code, file)
    }

    override fun onStorageChanged() {
        val query = page.query ?: return refresh()
        storage.ask(request(query)) {
            answer = if (it is Outcome.Done) it.answer else JSONObject()
            refresh()
        }
    }

    override fun rows(): List<Row> {
        val shown = if (page.query == null) JSONObject() else answer ?: return emptyList()
        return problemRows() + PageBuilder(this).also { page.build(it, shown) }.rows
    }

    /** Changes the user data, and says why if that fails. */
    internal fun edit(request: JSONObject) = storage.ask(request) { if (it is Outcome.Failed) dialogs.failure(R.string.not_changed, it) }

    private fun searchWithField() {
        field.setHint(R.string.search)
        field.inputType = InputType.TYPE_CLASS_TEXT or InputType.TYPE_TEXT_FLAG_NO_SUGGESTIONS
        field.imeOptions = EditorInfo.IME_ACTION_SEARCH or Dialogs.PRIVATE_FIELD
        field.setCompoundDrawablesRelativeWithIntrinsicBounds(R.drawable.app_search, 0, 0, 0)
        field.addTextChangedListener(
            object : TextWatcher {
                override fun beforeTextChanged(text: CharSequence, start: Int, count: Int, after: Int) = Unit

                override fun onTextChanged(text: CharSequence, start: Int, before: Int, count: Int) = Unit

                override fun afterTextChanged(text: Editable) = refresh()
            },
        )
    }
}
