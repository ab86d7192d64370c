package dev.deft.keyboard

import android.content.Context
import android.media.AudioAttributes
import android.media.AudioManager
import android.os.Build
import android.os.VibrationEffect
import android.os.Vibrator
import android.view.HapticFeedbackConstants
import android.view.View
import android.view.accessibility.AccessibilityManager
import dev.deft.keyboard.app.Settings

/** The pulse of a key at the least and at the full strength, in ms. Its length varies too, since many motors have one amplitude. */
private const val WEAKEST_PULSE_MS = 4
private const val STRONGEST_PULSE_MS = 30
private const val MAX_AMPLITUDE = 255

/** Android silences a vibration that it takes for touch feedback whenever that is off for the whole phone. */
private val UNSILENCED = AudioAttributes.Builder().setUsage(AudioAttributes.USAGE_MEDIA).build()

/** Vibrates and clicks for a touch: as the system's own settings say, unless a strength or a volume was chosen. */
internal fun View.giveFeedback(kind: String, settings: Settings) {
    if (settings.flag("haptics")) {
        val percent = settings.number("haptic_percent")
        if (percent == 0) performHapticFeedback(vibration(kind)) else context.pulse(kind, percent)
    }
    if (settings.flag("sound")) context.click(kind, settings.number("sound_percent"))
}

private fun Context.click(kind: String, percent: Int) {
    val sound = when (kind) {
        "key" -> AudioManager.FX_KEYPRESS_STANDARD
        "space" -> AudioManager.FX_KEYPRESS_SPACEBAR
        "backspace" -> AudioManager.FX_KEYPRESS_DELETE
        "enter" -> AudioManager.FX_KEYPRESS_RETURN
        else -> return
    }
    val audio = getSystemService(AudioManager::class.java)
    when {
        percent == 0 -> audio.playSoundEffect(sound)
        audio.ringerMode == AudioManager.RINGER_MODE_NORMAL -> audio.playSoundEffect(sound, percent / 100f)
    }
}

private fun Context.pulse(kind: String, percent: Int) {
    // The kinds stay apart by their length, for a typist who is not looking.
    val lengths = when (kind) {
        "tick" -> 0.5f
        "long_press", "end_word" -> 2f
        "delete_word" -> 4f
        else -> 1f
    }
    val ms = (WEAKEST_PULSE_MS + (STRONGEST_PULSE_MS - WEAKEST_PULSE_MS) * percent / 100f) * lengths
    val effect = VibrationEffect.createOneShot(ms.toLong(), maxOf(1, MAX_AMPLITUDE * percent / 100))
    // The replacement needs Android 13.
    @Suppress("DEPRECATION")
    getSystemService(Vibrator::class.java)?.vibrate(effect, UNSILENCED)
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
