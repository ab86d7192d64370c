package dev.deft.keyboard

import android.os.Handler
import android.os.Looper
import android.util.Log
import dev.deft.keyboard.app.Storage
import org.json.JSONArray
import org.json.JSONObject

/** Failures of the native keyboard in one field, after which the plain one takes over. */
private const val MAX_FAILURES = 3

/** Rounds with the editor that one request may take. An editor that never agrees must not hang the keyboard. */
private const val MAX_ROUNDS = 32

/** Carries requests to the [Core] and its edits to the [Editor], and replaces a core that fails. */
internal class Session(private val editor: Editor, private val storage: Storage, private val onFrame: (Frame) -> Unit) : Storage.Listener {
    var core: Core = PlainCore()
        private set

    var scene: Scene? = null
        private set

    var state = State()
        private set

    private val handler = Handler(Looper.getMainLooper())
    private val tick = Runnable { send(input("tick")) }
    private val waiting = ArrayDeque<() -> Unit>()
    private var busy = false
    private var failures = 0
    private var screen: JSONObject? = null
    private var lastDown: JSONObject? = null

    /** The key that the core is working on. If the core fails, the next one gets it, so that it is not lost. */
    private var unanswered = emptyList<JSONObject>()

    fun open() {
        storage.addListener(this)
        perform(::replaceCore)
    }

    fun close() {
        storage.save()
        storage.removeListener(this)
        handler.removeCallbacks(tick)
        core.close()
        // Views outlive the service by a moment, and may still send a touch.
        core = PlainCore()
    }

    fun send(request: JSONObject) = perform {
        val type = request.getString("type")
        if (type == "down") lastDown = request
        if (type == "up") storage.guard.countKey()
        unanswered = when (type) {
            "up" -> listOfNotNull(lastDown, request)
            "down", "text", "hardware_key" -> listOf(request)
            else -> emptyList()
        }
        converse(request)
    }

    /** Says how wide the keys may be and how high the screen is, in dp, and how it is held. */
    fun resize(width: Float, height: Int, posture: String) =
        send(input("screen", "width" to width, "height" to height, "posture" to posture).also { screen = it })

    /** Input starts in the editor's field. A new field gives the native keyboard another chance. */
    fun start(restarting: Boolean) = perform {
        val retry = !restarting && core is PlainCore && Bridge.available
        if (!restarting) failures = 0
        if (retry) replaceCore() else editor.start(restarting)?.let(::converse)
    }

    override fun onSettingsChanged() = perform(::takeSettings)

    override fun onUserDataChanged() = perform {
        core.transfer(Transfer.TAKE_USER_DATA)
        converse(input("resume"))
    }

    override fun onHandInRequested() = perform { core.transfer(Transfer.HAND_IN) }

    /** Runs [work] after whatever is under way: an editor in this process may call back in the middle of an edit. */
    private fun perform(work: () -> Unit) {
        waiting.addLast(work)
        if (busy) return
        busy = true
        try {
            while (waiting.isNotEmpty()) {
                try {
                    storage.guard.watch(waiting.removeFirst())
                } catch (error: IllegalStateException) {
                    if (core is PlainCore && failures >= MAX_FAILURES) throw error
                    // Only the kind is logged: this may also be an exception of an editor in this process.
                    Log.e(LOG_TAG, "Restarting the keyboard after ${error.javaClass.simpleName}")
                    failures++
                    unanswered.asReversed().forEach { waiting.addFirst { converse(it) } }
                    unanswered = emptyList()
                    waiting.addFirst(::replaceCore)
                }
            }
        } finally {
            busy = false
        }
    }

    private fun replaceCore() {
        core.close()
        core = PlainCore()
        if (Bridge.available && failures < MAX_FAILURES) core = NativeCore()
        core.transfer(Transfer.TAKE_USER_DATA)
        takeSettings()
        screen?.let(::converse)
        editor.start(restarting = false)?.let(::converse)
    }

    private fun takeSettings() {
        core.transfer(Transfer.TAKE_SETTINGS)
        val languages = storage.languages.map { JSONObject().put("code", it.code).put("name", it.name) }
        converse(input("languages", "languages" to JSONArray(languages)))
    }

    private fun converse(first: JSONObject) {
        var request = first
        repeat(MAX_ROUNDS) {
            val frame = core.handle(request)
            unanswered = emptyList()
            val denied = editor.denies(frame.expects)
            if (!denied) editor.apply(frame.edits, frame.correction)
            show(frame)
            request = when {
                denied -> input("mismatch", "text" to editor.read())
                frame.reread -> input("surroundings", "text" to editor.read())
                frame.wantsSelection -> input("selected", "text" to editor.selectedText())
                frame.more -> input("resume")
                else -> return
            }
        }
    }

    private fun show(frame: Frame) {
        scene = frame.scene ?: scene
        state = frame.state ?: state
        handler.removeCallbacks(tick)
        frame.wakeMs?.let { handler.postDelayed(tick, it.toLong()) }
        onFrame(frame)
    }
}
