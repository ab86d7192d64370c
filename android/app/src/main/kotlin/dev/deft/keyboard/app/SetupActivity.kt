package dev.deft.keyboard.app

import android.content.ComponentName
import android.content.Intent
import android.database.ContentObserver
import android.os.Bundle
import android.os.Handler
import android.provider.Settings.ACTION_INPUT_METHOD_SETTINGS
import android.provider.Settings.Secure
import android.view.View
import android.view.inputmethod.InputMethodManager
import android.widget.ImageView
import dev.deft.keyboard.R

/** The launcher screen: leads through switching the keyboard on and choosing it, and has a field to try it in. */
class SetupActivity : Screen() {
    private val keyboards by lazy { getSystemService(InputMethodManager::class.java) }

    /** The keyboard picker is no activity, so nothing else tells when a choice is made in it. */
    private val choiceObserver by lazy {
        object : ContentObserver(Handler(mainLooper)) {
            override fun onChange(selfChange: Boolean) = refresh()
        }
    }

    override fun onCreate(state: Bundle?) {
        super.onCreate(state)
        findViewById<View>(R.id.screen_back).visibility = View.GONE
        findViewById<ImageView>(R.id.screen_logo).visibility = View.VISIBLE
        field.visibility = View.VISIBLE
        contentResolver.registerContentObserver(Secure.getUriFor(Secure.DEFAULT_INPUT_METHOD), false, choiceObserver)
    }

    override fun onResume() {
        super.onResume()
        refresh()
    }

    override fun onDestroy() {
        contentResolver.unregisterContentObserver(choiceObserver)
        super.onDestroy()
    }

    override fun rows(): List<Row> {
        val enabled = keyboards.enabledInputMethodList.any { it.packageName == packageName }
        val current = Secure.getString(contentResolver, Secure.DEFAULT_INPUT_METHOD)?.let(ComponentName::unflattenFromString)
        val chosen = enabled && current?.packageName == packageName
        return problemRows() + listOf(
            Row.Note(getString(R.string.setup_intro)),
            Row.Heading(getString(if (chosen) R.string.setup_ready else R.string.setup_steps)),
            step(R.string.setup_enable, R.string.setup_enable_how, R.drawable.app_one, reached = true, done = enabled) {
                startActivity(Intent(ACTION_INPUT_METHOD_SETTINGS))
            },
            step(R.string.setup_choose, R.string.setup_choose_how, R.drawable.app_two, reached = enabled, done = chosen) {
                keyboards.showInputMethodPicker()
            },
            Row.Note(getString(if (chosen) R.string.setup_try else R.string.setup_warning)),
            Row.Heading(getString(R.string.setup_more)),
            Page.LANGUAGES.link(this),
            Page.HOME.link(this),
        )
    }

    private fun step(title: Int, how: Int, number: Int, reached: Boolean, done: Boolean, action: () -> Unit) = when {
        done -> Row.Item(getString(title), getString(R.string.setup_done), R.drawable.app_check, onClick = action)
        reached -> Row.Item(getString(title), getString(how), number, tone = Row.Tone.CALL_TO_ACTION, onClick = action)
        else -> Row.Item(getString(title), getString(how), number, tone = Row.Tone.NOT_YET)
    }
}
