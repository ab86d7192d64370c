package dev.deft.keyboard

import android.inputmethodservice.InputMethodService
import android.os.Build
import android.view.inputmethod.InputMethodManager
import android.view.inputmethod.InputMethodSubtype

/** The mode by which a keyboard tells Android that it listens. */
private const val VOICE_MODE = "voice"

/** Hands over to the phone's other keyboards. Deft itself never hears the microphone. */
internal class OtherKeyboards(private val service: InputMethodService) {
    private val manager by lazy { service.getSystemService(InputMethodManager::class.java) }
    private val token get() = service.window.window?.attributes?.token

    /** The id of the first voice keyboard that is switched on, and its subtype. */
    private var voice: Pair<String, InputMethodSubtype>? = null

    val hasVoice get() = voice != null

    /** Asks the system again, which tells nobody when a keyboard is switched on or off. */
    fun refresh() {
        voice = manager.enabledInputMethodList.firstNotNullOfOrNull { method ->
            List(method.subtypeCount, method::getSubtypeAt).find { it.mode == VOICE_MODE }?.let { method.id to it }
        }
    }

    fun pick() = manager.showInputMethodPicker()

    @NewerApi
    @Suppress("DEPRECATION")
    fun switchToNext() {
        val switched = if (Build.VERSION.SDK_INT >= Build.VERSION_CODES.P) {
            service.switchToNextInputMethod(false)
        } else {
            manager.switchToNextInputMethod(token, false)
        }
        if (!switched) pick()
    }

    @NewerApi
    @Suppress("DEPRECATION")
    fun switchToVoice() {
        // Android throws for a keyboard that has gone since the button was drawn.
        refresh()
        val (id, subtype) = voice ?: return pick()
        if (Build.VERSION.SDK_INT >= Build.VERSION_CODES.P) {
            service.switchInputMethod(id, subtype)
        } else {
            manager.setInputMethodAndSubtype(token ?: return, id, subtype)
        }
    }
}
