package dev.deft.keyboard

import android.view.KeyCharacterMap
import android.view.KeyEvent
import android.view.inputmethod.InputConnection
import dev.deft.keyboard.app.Storage

/** Modifiers that make a key a shortcut of the app's. The right Alt key is AltGr, which types. */
private const val SHORTCUT_MODIFIERS = KeyEvent.META_CTRL_ON or KeyEvent.META_META_ON or KeyEvent.META_ALT_LEFT_ON

/** Keys that end an entry. They must not overtake the letters that were taken, as a barcode scanner's would. */
private val ENDING_KEYS = setOf(KeyEvent.KEYCODE_ENTER, KeyEvent.KEYCODE_NUMPAD_ENTER, KeyEvent.KEYCODE_TAB)

/**
 * A hardware keyboard's keys go to the app, as keys. Only while they are corrected, stand for chord pads or write an emoji search
 * does this take those that write.
 */
internal class HardwareKeys(private val session: Session, private val storage: Storage, private val connection: () -> InputConnection?) {
    /** The keys that were taken and are still down, each with its pad if it is one. */
    private val held = HashMap<Int, Int?>()

    /** The accent of a dead key that waits for its letter, or 0. */
    private var accent = 0

    fun reset() {
        accent = 0
    }

    /** Returns whether the key was taken. */
    fun down(event: KeyEvent): Boolean {
        val scene = session.scene
        if (scene?.takesHardwareKeys != true || event.metaState and SHORTCUT_MODIFIERS != 0) return false
        val pad = storage.settings.text("chord_keys").indexOf(event.getUnicodeChar(0).toChar()).takeIf { scene.chords && it >= 0 }
        val character = event.unicodeChar
        when {
            pad != null -> if (event.repeatCount == 0) session.send(input("pad", "pad" to pad, "down" to true))

            event.keyCode in ENDING_KEYS -> connection()?.sendKeyEvent(event) ?: return false

            event.keyCode == KeyEvent.KEYCODE_DEL -> if (accent == 0) type('\b'.code) else accent = 0

            character and KeyCharacterMap.COMBINING_ACCENT != 0 -> deadKey(character and KeyCharacterMap.COMBINING_ACCENT_MASK)

            // Android gives private-use characters to keys that open its character pickers.
            Character.isISOControl(character) || Character.getType(character) == Character.PRIVATE_USE.toInt() -> return false

            else -> letter(character)
        }
        held[event.keyCode] = pad
        return true
    }

    fun up(event: KeyEvent): Boolean {
        if (event.keyCode !in held) return false
        if (event.keyCode in ENDING_KEYS) connection()?.sendKeyEvent(event)
        held.remove(event.keyCode)?.let { session.send(input("pad", "pad" to it, "down" to false)) }
        return true
    }

    private fun deadKey(next: Int) {
        if (accent == 0) accent = next else letter(next)
    }

    private fun letter(character: Int) {
        val combined = if (accent == 0) character else KeyCharacterMap.getDeadChar(accent, character)
        if (combined == 0) type(accent)
        type(if (combined == 0) character else combined)
        accent = 0
    }

    private fun type(character: Int) = session.send(input("hardware_key", "character" to String(Character.toChars(character))))
}
