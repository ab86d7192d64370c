package dev.deft.keyboard

import android.content.ClipboardManager
import android.os.SystemClock
import dev.deft.keyboard.app.ClipboardHistory

/** How long after copying the bar offers a clip: time enough to switch apps and find the field, in ms. */
private const val FRESH_MS = 90_000L

/** Android may report one copy twice within this time, in ms. */
private const val ECHO_MS = 300L

/** The clip that was just copied. It is taken from the history, so what that refuses or hides is never offered. */
internal class FreshClip(private val history: ClipboardHistory) : ClipboardManager.OnPrimaryClipChangedListener {
    private var copiedMs: Long? = null
    private var older = emptySet<String>()

    override fun onPrimaryClipChanged() {
        val now = SystemClock.elapsedRealtime()
        if (copiedMs?.let { now - it < ECHO_MS } == true) return
        older = history.clips().map { it.text }.toSet()
        copiedMs = now
    }

    fun text(): String? {
        val ageMs = SystemClock.elapsedRealtime() - (copiedMs ?: return null)
        return history.clips().firstOrNull { !it.pinned }?.text?.takeIf { ageMs < FRESH_MS && it !in older }
    }

    /** Something was typed or pasted, so the bar goes back to words. */
    fun dismiss() {
        copiedMs = null
    }
}
