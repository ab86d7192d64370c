package dev.deft.keyboard

import android.util.Log

/** The tag of the few lines that Deft logs. None holds anything that was typed. */
internal const val LOG_TAG = "Deft"

/** The keyboard's native methods. Each throws [IllegalStateException] on an error, a panic or a stale handle. */
internal object Bridge {
    /** Set by [StartGuard] while the library must not be loaded or called. */
    @Volatile
    var withheld = false

    /** Whether the native library may be called. The first to ask loads it. Only tests set it. */
    @Volatile
    var available = true
        get() = field && !withheld && loaded

    private val loaded by lazy {
        try {
            System.loadLibrary("deft_jni")
            true
        } catch (error: UnsatisfiedLinkError) {
            Log.e(LOG_TAG, "The native library did not load", error)
            false
        }
    }

    /** Makes a keyboard and returns its handle. */
    @JvmStatic external fun create(): Long

    @JvmStatic external fun destroy(handle: Long)

    /** Answers a request with a frame. Both are JSON in UTF-8. */
    @JvmStatic external fun call(handle: Long, request: ByteArray): ByteArray

    /** Moves data between the keyboard and the storage, in memory. [what] is the ordinal of a [Transfer]. */
    @JvmStatic external fun transfer(handle: Long, what: Int)

    /** The emoji catalogue, as JSON in UTF-8. */
    @JvmStatic external fun emoji(): ByteArray

    /** Panics on purpose, while using the keyboard with this handle if there is one. */
    @JvmStatic external fun panic(handle: Long)
}
