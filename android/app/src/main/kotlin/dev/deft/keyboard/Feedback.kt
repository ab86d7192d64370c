package dev.deft.keyboard

import android.media.AudioManager
import android.os.Build
import android.view.HapticFeedbackConstants
import android.view.View
import android.view.accessibility.AccessibilityManager
import dev.deft.keyboard.app.Settings

/** Vibrates and clicks for a touch. Both calls do nothing where the system's own settings forbid it. */
internal fun View.giveFeedback(kind: String, settings: Settings) {
    if (settings.flag("haptics")) performHapticFeedback(vibration(kind))
    val sound = when (kind) {
        "key" -> AudioManager.FX_KEYPRESS_STANDARD
        "space" -> AudioManager.FX_KEYPRESS_SPACEBAR
        "backspace" -> AudioManager.FX_KEYPRESS_DELETE
        "enter" -> AudioManager.FX_KEYPRESS_RETURN
        else -> return
    }
    if (settings.flag("sound")) context.getSystemService(AudioManager::class.java).playSoundEffect(sound)
}

@NewerApi
private fun vibration(kind: String): Int {
    val hasVerdicts = Build.VERSION.SDK_INT >= Build.VERSION_CODES.R
    return when (kind) {
        "long_press" -> HapticFeedbackConstants.LONG_PRESS
        "tick" -> HapticFeedbackConstants.CLOCK_TICK
        "end_word" -> if (hasVerdicts) HapticFeedbackConstants.CONFIRM else HapticFeedbackConstants.CONTEXT_CLICK
        "delete_word" -> if (hasVerdicts) HapticFeedbackConstants.REJECT else HapticFeedbackConstants.LONG_PRESS
        else -> HapticFeedbackConstants.KEYBOARD_TAP
    }
}

/** Has a screen reader say [text], if one is on. */
internal fun View.speak(text: String) {
    if (!context.getSystemService(AccessibilityManager::class.java).isTouchExplorationEnabled) return
    // The replacement, a live region, needs a view that shows the text, and the blank surface shows none.
    @Suppress("DEPRECATION")
    announceForAccessibility(text)
}
