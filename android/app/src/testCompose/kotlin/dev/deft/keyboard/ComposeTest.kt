package dev.deft.keyboard

import android.os.Handler
import android.os.Looper
import android.view.KeyEvent
import android.view.inputmethod.EditorInfo
import android.view.inputmethod.InputConnectionWrapper
import androidx.activity.ComponentActivity
import androidx.compose.foundation.text.input.TextFieldState
import androidx.compose.runtime.Composer
import androidx.compose.ui.platform.ComposeView
import org.junit.Assert.assertEquals
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.Robolectric
import org.robolectric.RobolectricTestRunner

/** A Compose text field, which shares no editing code with Android's own. */
@RunWith(RobolectricTestRunner::class)
internal class ComposeTest {
    @get:Rule val phone = Phone()

    /** Calls `BasicTextField(state)` as Compose's compiler would, which spares the app's build that plug-in. */
    private fun Composer.textField(state: TextFieldState) {
        val function = Class.forName("androidx.compose.foundation.text.BasicTextFieldKt").methods
            .filter { it.name == "BasicTextField" && it.parameterTypes.first() == TextFieldState::class.java }
            .maxBy { it.parameterCount }
        val arguments = function.parameterTypes.map {
            when (it) {
                TextFieldState::class.java -> state
                Composer::class.java -> this
                Boolean::class.java -> false
                Int::class.java -> 0
                else -> null
            }
        }
        // The last argument has a bit for each parameter that takes its default.
        function.invoke(null, *arguments.dropLast(1).toTypedArray(), 1.inv())
    }

    private fun open(): TextFieldState {
        val state = TextFieldState()
        val screen = Robolectric.buildActivity(ComponentActivity::class.java).setup()
        val activity = screen.get()
        val host = ComposeView(activity).apply { callHidden("setContent", { composer: Composer, _: Int -> composer.textField(state) }) }
        activity.setContentView(host)
        phone.settle()
        // Compose cuts and pastes by sending itself a key, which a window drops unless it has the focus.
        screen.windowFocusChanged(true)
        val view = host.getChildAt(0).apply { requestFocus() }
        phone.settle()
        phone.info = EditorInfo()
        val connection = object : InputConnectionWrapper(checkNotNull(view.onCreateInputConnection(phone.info)), false) {
            // Robolectric carries neither key events nor the reports of the cursor.
            private val later = Handler(Looper.getMainLooper())

            override fun sendKeyEvent(event: KeyEvent) = later.post { view.dispatchKeyEvent(event) }

            override fun endBatchEdit() = super.endBatchEdit().also {
                later.postDelayed({ state.selection.run { phone.service.onUpdateSelection(-1, -1, start, end, -1, -1) } }, 20)
            }
        }
        phone.connect(connection)
        return state
    }

    private fun TextFieldState.after(vararg keys: String) = keys.forEach(phone::tap).let { text.toString() }

    @Test
    fun itIsTypedInCorrectedAndSelected() {
        val state = open()
        phone.type("thaml yoi ⌫⌫u⏎so").use("Edit text")
        assertEquals("thank you\nso", state.after())
        assertEquals("thank you\nSo", state.after("select", "word_left", "shift"))
        assertEquals("thank you\n", state.after("backspace"))
        assertEquals("", state.after("select_all", "backspace"))
    }

    @Test
    fun itCutsAndPastes() {
        val state = open()
        phone.type("so").use("Edit text")
        assertEquals("", state.after("select_all", "cut"))
        assertEquals("soso", state.after("paste", "paste"))
    }
}
