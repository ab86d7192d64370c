package dev.deft.keyboard.app

import android.content.Context
import android.database.ContentObserver
import android.os.Handler
import android.os.Looper
import android.os.UserManager
import android.provider.UserDictionary.Words

/** Entries that are read, at most: as many as the engine keeps. */
private const val MAX_WORDS = 10_000

/**
 * Keeps the user's words in step with Android's personal dictionary, where "Add to dictionary" and other keyboards put theirs.
 * Android lets a keyboard that is switched on read it, with no permission. Some phones have none.
 */
internal class PersonalDictionary(private val context: Context, private val storage: Storage) : Storage.Listener {
    private val resolver = context.contentResolver
    private val observer = object : ContentObserver(Handler(Looper.getMainLooper())) {
        override fun onChange(selfChange: Boolean) = sync()
    }
    private var observing = false

    /** The setting when the words were last passed on. */
    private var wanted: Boolean? = null

    fun start() {
        storage.addListener(this)
        sync()
    }

    fun stop() {
        storage.removeListener(this)
        resolver.unregisterContentObserver(observer)
        observing = false
    }

    override fun onSettingsChanged() {
        if (wanted != storage.settings.flag("system_dictionary")) sync()
    }

    // The words were unlocked, restored or deleted. A sync that changes nothing does not come back here.
    override fun onUserDataChanged() = sync()

    private fun sync() {
        if (!storage.loaded || !context.getSystemService(UserManager::class.java).isUserUnlocked) return
        observing = observing || runCatching { resolver.registerContentObserver(Words.CONTENT_URI, true, observer) }.isSuccess
        val on = storage.settings.flag("system_dictionary").also { wanted = it }
        storage.inBackground({ if (on) read() else emptyList() }) { words ->
            if (words != null) storage.ask(request("system_words", "words" to words))
        }
    }

    /** Null if there is no answer, which must not be taken for an empty dictionary. */
    private fun read(): List<String>? = runCatching {
        resolver.query(Words.CONTENT_URI, arrayOf(Words.WORD), null, null, null)?.use { rows ->
            generateSequence { if (rows.moveToNext()) rows.getString(0).orEmpty() else null }.take(MAX_WORDS).toList()
        }
    }.getOrNull()
}
