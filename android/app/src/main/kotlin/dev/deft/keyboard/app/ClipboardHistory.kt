package dev.deft.keyboard.app

import android.app.KeyguardManager
import android.content.ClipboardManager
import android.content.Context
import android.os.Handler
import android.os.Looper
import android.os.UserManager
import org.json.JSONObject
import java.util.concurrent.TimeUnit

/** What was copied lately. [Storage.Listener.onClipsChanged] tells of changes. */
class ClipboardHistory internal constructor(private val context: Context, private val storage: Storage) {
    private data class Kept(val clip: Clip, val expiresMs: Long)

    private val system by lazy { context.getSystemService(ClipboardManager::class.java) }
    private val main = Handler(Looper.getMainLooper())
    private val onCopy = ClipboardManager.OnPrimaryClipChangedListener { keepPrimaryClip() }
    private val expire = Runnable { storage.send(request("expire")) }
    private var kept = emptyList<Kept>()

    /** When the last clip that was read had been copied, and its text. */
    private var last: Pair<Long, String>? = null

    /** Whether the lock screen shows, where nothing of the clipboard may. */
    internal val locked: Boolean
        get() = !context.getSystemService(UserManager::class.java).isUserUnlocked ||
            context.getSystemService(KeyguardManager::class.java).isKeyguardLocked

    /** Starts keeping what is copied. Android allows that only while Deft is the chosen keyboard. */
    fun start() {
        stop()
        system.addPrimaryClipChangedListener(onCopy)
    }

    fun stop() = system.removePrimaryClipChangedListener(onCopy)

    /** The clips to show: pinned ones first, then the newest. None on the lock screen. */
    fun clips(): List<Clip> {
        if (locked) return emptyList()
        // The timer stands still while the phone sleeps, so it cannot be relied on here.
        val now = System.currentTimeMillis()
        return kept.filter { it.clip.pinned || now < it.expiresMs }.map { it.clip }.sortedByDescending { it.pinned }
    }

    /** The text of the copy made at [copiedMs], if the history holds it. */
    fun textCopiedAt(copiedMs: Long): String? =
        last?.takeIf { it.first == copiedMs }?.second?.takeIf { text -> clips().any { it.text == text } }

    fun pin(text: String, pinned: Boolean) = storage.send(request("pin_clip", "text" to text, "pinned" to pinned))

    fun remove(text: String) = storage.send(request("remove_clip", "text" to text))

    /** Takes the clips of a new state, and says whether they differ from the last. */
    internal fun show(clips: List<JSONObject>): Boolean {
        val before = kept
        val keepMs = TimeUnit.MINUTES.toMillis(storage.settings.number("clip_minutes").toLong())
        kept = clips.map {
            Kept(Clip(it.getString("text"), it.getBoolean("pinned")), TimeUnit.SECONDS.toMillis(it.getLong("copied_s")) + keepMs)
        }
        main.removeCallbacks(expire)
        kept.filterNot { it.clip.pinned }.minOfOrNull { it.expiresMs }?.let {
            main.postDelayed(expire, (it - System.currentTimeMillis()).coerceAtLeast(MIN_TIMER_MS))
        }
        return kept != before
    }

    private fun keepPrimaryClip() {
        // With the history off the clip is not even read.
        if (locked || !storage.settings.flag("clipboard_history") || storage.settings.flag("incognito")) return
        val clip = runCatching { system.primaryClip }.getOrNull() ?: return
        if (clip.itemCount == 0 || clip.description.extras?.getBoolean(IS_SENSITIVE) == true) return
        val copy = clip.description.timestamp to (clip.getItemAt(0).text ?: return).toString()
        // Android reports a copy again once it has classified the text, however much later that is.
        if (copy == last) return
        last = copy
        storage.send(request("copy", "text" to copy.second))
    }

    private companion object {
        /** `ClipDescription.EXTRA_IS_SENSITIVE`, which password managers also set before Android 13 named it. */
        const val IS_SENSITIVE = "android.content.extra.IS_SENSITIVE"

        /** Clips are timed in whole seconds. */
        const val MIN_TIMER_MS = 1000L
    }
}
