package dev.deft.keyboard

import android.content.ClipboardManager
import dev.deft.keyboard.app.ClipboardHistory

/** How long after copying the bar offers a clip: time enough to switch apps and find the field, in ms. */
private const val FRESH_MS = 90_000L

/** An offer to paste. [text] is null for a clip that the history does not hold: the app pastes that, and Deft never reads it. */
internal data class PasteOffer(val text: String?)

/** The clip that was just copied, known by the time that Android stamps on it. */
internal class FreshClip(private val system: ClipboardManager, private val history: ClipboardHistory) {
    private var offeredMs: Long? = null
    private var dismissedMs: Long? = null

    fun offer(): PasteOffer? {
        val description = if (history.locked) null else runCatching { system.primaryClipDescription }.getOrNull()
        offeredMs = description?.takeIf { it.hasMimeType("text/*") }?.timestamp
        val copiedMs = offeredMs?.takeIf { it != dismissedMs && System.currentTimeMillis() - it < FRESH_MS } ?: return null
        return PasteOffer(history.textCopiedAt(copiedMs))
    }

    /** Something was typed or pasted, so the bar goes back to words. */
    fun dismiss() {
        dismissedMs = offeredMs
    }
}
