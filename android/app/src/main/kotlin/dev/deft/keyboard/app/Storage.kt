package dev.deft.keyboard.app

import android.annotation.SuppressLint
import android.content.BroadcastReceiver
import android.content.Context
import android.content.Intent
import android.content.IntentFilter
import android.net.Uri
import android.os.Handler
import android.os.LocaleList
import android.os.Looper
import android.os.UserManager
import dev.deft.keyboard.Bridge
import dev.deft.keyboard.R
import dev.deft.keyboard.StartGuard
import org.json.JSONObject
import java.io.File
import java.io.IOException
import java.util.concurrent.Callable
import java.util.concurrent.CopyOnWriteArrayList
import java.util.concurrent.ExecutorService
import java.util.concurrent.Executors

/**
 * Everything that is stored, shared by the keyboard, the settings screens and the spell checker.
 *
 * The data itself lives in the native library. Requests run in order on one background thread, and each brings back the
 * small state that this class shows. Call it on the main thread; nothing here blocks.
 *
 * The keyboard learns on a copy of the user data. Before a screen reads or edits that data the keyboard is asked to hand its
 * copy in, and afterwards it is told to take a new one. A copy from before an edit is refused, so it cannot undo the edit.
 */
class Storage private constructor(private val context: Context) {
    /** Told of changes, on the main thread. */
    interface Listener {
        /** The settings or the packs in use have changed, or have just been loaded. */
        fun onSettingsChanged() {}

        /** The user data was loaded or edited: the keyboard's copy is out of date. */
        fun onUserDataChanged() {}

        /** The keyboard should hand in what it has learned, now. */
        fun onHandInRequested() {}

        fun onClipsChanged() {}
    }

    internal val guard = StartGuard(context)
    private val main = Handler(Looper.getMainLooper())
    private val listeners = CopyOnWriteArrayList<Listener>()
    private var state = JSONObject()
    private var stored: Settings? = null
    private val defaults by lazy { Settings(if (Bridge.available) JSONObject(UserNative.defaults()) else JSONObject()) }

    /** Whether the native side was opened for this instance. Used on the executor only. */
    private var opened = false

    /** The settings; the defaults until they are loaded. */
    val settings: Settings get() = stored ?: defaults

    /** The languages switched on, the one in use first. */
    var languages: List<Language> = emptyList()
        private set

    /** The emoji used last, newest first. */
    val recentEmoji: List<String> get() = state.strings("emoji")

    val clipboard = ClipboardHistory(context, this)

    internal val model = SentenceModel(context, this).also(listeners::add)

    /** What could not be loaded or saved, in words for the user. */
    var problem: String? = null
        private set

    /** Whether the first load has ended, well or not. */
    internal var loaded = false
        private set

    private val unlocked: Boolean get() = context.getSystemService(UserManager::class.java).isUserUnlocked

    init {
        if (!unlocked) loadOnUnlock()
        load()
    }

    fun addListener(listener: Listener) {
        listeners.addIfAbsent(listener)
    }

    fun removeListener(listener: Listener) {
        listeners.remove(listener)
    }

    /** Tells the listeners that something has changed which the keyboard takes with its settings. */
    internal fun announceSettings() = listeners.forEach(Listener::onSettingsChanged)

    /** Changes one setting. [Listener.onSettingsChanged] follows. */
    fun set(key: String, value: Any?) = send(request("set", "key" to key, "value" to value))

    /** Changes fields of the [Placement] for the way that the screen of [shown] is held. */
    fun place(shown: Context, vararg fields: Pair<String, Any?>) =
        send(request("place", "posture" to shown.posture(), "placement" to mapOf(*fields)))

    fun noteEmoji(emoji: String) = send(request("note_emoji", "emoji" to emoji))

    /** Writes what the keyboard has learned. */
    fun save() = ask(request("save"))

    /** Loads whatever is not loaded yet. Before the first unlock that is only the settings and the packs. */
    internal fun load() {
        val locales = LocaleList.getDefault().let { list -> List(list.size()) { list[it].language } }
        submit({}) {
            val private = if (unlocked) File(context.noBackupFilesDir, FOLDER).path else null
            run(request("load", "private" to private, "locales" to locales))
        }
    }

    /** Sends a request that has nothing to do with what the keyboard learns. */
    internal fun send(request: JSONObject, done: (Outcome) -> Unit = {}) = submit(done) { run(request) }

    /** Sends a request that reads or edits the user data, with the [file] that it imports if any. */
    internal fun ask(request: JSONObject, file: Uri? = null, done: (Outcome) -> Unit = {}) {
        listeners.forEach(Listener::onHandInRequested)
        submit(done) { run(request, if (file == null) NO_FILE else Documents.read(context, file)) }
    }

    /** Writes all user data to [file]. */
    internal fun backUp(file: Uri, done: (Outcome) -> Unit) {
        listeners.forEach(Listener::onHandInRequested)
        submit(done) {
            Documents.write(context, file, UserNative.backup())
            run(request("save"))
        }
    }

    /** The answer to a request that changes nothing, or null if it failed. This one blocks: never call it on the main thread. */
    internal fun await(request: JSONObject): JSONObject? =
        executor.submit(Callable { attempt { run(request) } }).get().optJSONObject("answer")

    /** Runs other file work on the background thread, and gives [done] its result on the main thread. */
    internal fun <T> inBackground(work: () -> T, done: (T) -> Unit) = executor.execute {
        val result = work()
        main.post { done(result) }
    }

    private fun submit(done: (Outcome) -> Unit, work: () -> JSONObject) = inBackground({ attempt(work) }) { reply ->
        val failure = reply.optJSONObject("failure")?.let {
            Outcome.Failed(context.describe(it), context.describeBadLines(it), it.optBoolean("can_skip"))
        }
        val first = !loaded
        loaded = true
        val next = reply.optJSONObject("state")
        if (next != null) {
            show(next)
        } else if (first) {
            problem = failure?.message
            listeners.forEach(Listener::onSettingsChanged)
        }
        done(failure ?: Outcome.Done(reply.optJSONObject("answer") ?: JSONObject()))
    }

    /** The reply of [work], or one that says why there is none. */
    private fun attempt(work: () -> JSONObject): JSONObject = guard.watch {
        val message = try {
            if (Bridge.available) {
                if (!opened) open()
                return@watch work()
            }
            context.getString(if (Bridge.withheld) R.string.problem_crashed else R.string.problem_no_library)
        } catch (error: IOException) {
            context.getString(R.string.problem_file, error.message.orEmpty())
        } catch (error: IllegalStateException) {
            context.getString(R.string.problem_other, error.message.orEmpty())
        } catch (_: OutOfMemoryError) {
            context.getString(R.string.problem_memory)
        }
        JSONObject().put("failure", JSONObject().put("message", message))
    }

    private fun run(request: JSONObject, file: ByteArray = NO_FILE) = JSONObject(UserNative.run(request.toString().toByteArray(), file))

    private fun open() {
        UserNative.open(File(context.createDeviceProtectedStorageContext().noBackupFilesDir, FOLDER).path)
        for (name in context.assets.list(PACKS).orEmpty().filter { it.endsWith(PACK_SUFFIX) }) {
            try {
                context.assets.openFd("$PACKS/$name").use {
                    UserNative.addShipped(name.removeSuffix(PACK_SUFFIX), it.parcelFileDescriptor.fd, it.startOffset, it.length)
                }
            } catch (_: IOException) {
                // The other languages still work, and this one is reported as missing if it is switched on.
            }
        }
        opened = true
    }

    private fun show(next: JSONObject) {
        val before = state
        fun changed(key: String) = before.optLong(key, -1) != next.getLong(key)
        state = next
        stored = Settings(next.getJSONObject("settings"))
        languages = next.objects("languages").map(::Language)
        problem = next.objects("problem_codes").joinToString("\n\n", transform = context::describe).ifEmpty { null }
        val clipsChanged = clipboard.show(next.objects("clips"))
        if (changed("settings_revision")) listeners.forEach(Listener::onSettingsChanged)
        if (changed("data_revision")) listeners.forEach(Listener::onUserDataChanged)
        if (clipsChanged) listeners.forEach(Listener::onClipsChanged)
    }

    private fun loadOnUnlock() {
        val receiver = object : BroadcastReceiver() {
            override fun onReceive(from: Context, intent: Intent) {
                context.unregisterReceiver(this)
                load()
            }
        }
        // Only the system can send this broadcast, so the receiver needs no export flag.
        context.registerReceiver(receiver, IntentFilter(Intent.ACTION_USER_UNLOCKED))
    }

    companion object {
        private const val FOLDER = "deft"
        private const val PACKS = "packs"
        private const val PACK_SUFFIX = ".pack"
        private val NO_FILE = ByteArray(0)

        /** The one thread for all file work. */
        internal val executor: ExecutorService = Executors.newSingleThreadExecutor { Thread(it, "deft-storage").apply { isDaemon = true } }

        @SuppressLint("StaticFieldLeak") // It holds the application's context.
        private var instance: Storage? = null

        /** The application's storage, which starts loading on the first call. */
        fun get(context: Context): Storage {
            val application = context.applicationContext
            return instance?.takeIf { it.context === application } ?: Storage(application).also { instance = it }
        }
    }
}
