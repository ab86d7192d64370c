package dev.deft.keyboard

import android.graphics.PointF
import android.os.SystemClock
import android.view.InputDevice
import android.view.MotionEvent
import android.view.accessibility.AccessibilityManager
import org.robolectric.Shadows.shadowOf

private val Phone.accessibility get() = shadowOf(service.getSystemService(AccessibilityManager::class.java))

internal fun Phone.startScreenReader() {
    accessibility.setEnabled(true)
    accessibility.setTouchExplorationEnabled(true)
}

/** What the keyboard has given the screen reader to say, in events of one type. */
internal fun Phone.spoken(type: Int) =
    accessibility.sentAccessibilityEvents.filter { it.eventType == type }.map { "${it.contentDescription ?: it.text.joinToString()}" }

/** A finger under a screen reader passes through these places, and lifts at the last. */
internal fun Phone.explore(vararg places: PointF) {
    val keys = view.keys
    val moves = places.map { MotionEvent.ACTION_HOVER_MOVE to it }
    for ((action, at) in listOf(
        MotionEvent.ACTION_HOVER_ENTER to places.first(),
    ) + moves + (MotionEvent.ACTION_HOVER_EXIT to places.last())) {
        val now = SystemClock.uptimeMillis()
        val event = MotionEvent.obtain(now, now, action, at.x * keys.dp, at.y * keys.dp, 0)
        event.source = InputDevice.SOURCE_TOUCHSCREEN
        keys.dispatchGenericMotionEvent(event)
        idle(40)
    }
}
