package dev.deft.keyboard

import android.app.Activity
import android.content.ClipData
import android.content.ClipboardManager
import android.graphics.Bitmap
import android.graphics.Canvas
import android.graphics.PointF
import android.os.Binder
import android.os.Handler
import android.os.Looper
import android.os.PersistableBundle
import android.os.SystemClock
import android.text.InputType
import android.view.KeyEvent
import android.view.MotionEvent
import android.view.View
import android.view.ViewGroup
import android.view.inputmethod.EditorInfo
import android.view.inputmethod.InputBinding
import android.view.inputmethod.InputConnection
import android.view.inputmethod.InputMethod
import android.widget.EditText
import android.widget.TextView
import dev.deft.keyboard.app.Storage
import org.junit.rules.ExternalResource
import org.robolectric.Robolectric
import org.robolectric.RuntimeEnvironment
import org.robolectric.Shadows.shadowOf
import org.robolectric.android.controller.ServiceController
import org.robolectric.shadows.ShadowChoreographer
import java.io.File
import java.time.Duration
import kotlin.math.ceil
import kotlin.math.hypot

/** Ordinary text with no automatic capitals, and with them. */
internal const val TEXT = InputType.TYPE_CLASS_TEXT or InputType.TYPE_TEXT_FLAG_MULTI_LINE
internal const val SENTENCES = TEXT or InputType.TYPE_TEXT_FLAG_CAP_SENTENCES

internal const val UPRIGHT = "w411dp-h891dp-port-xhdpi"
internal const val SIDEWAYS = "w891dp-h411dp-land-xhdpi"

private const val STEP_MS = 10L

/**
 * A phone with Deft as its keyboard: the real service, native library and packs, typing into a real [EditText].
 *
 * Use it as a JUnit rule and call [open]. Everything else is what a person does, with motion events. A key is named by its
 * label, or by its role, such as `space`, `shift` or `symbols`.
 */
internal class Phone : ExternalResource() {
    private var controller: ServiceController<DeftService>? = null
    val service: DeftService get() = (controller ?: boot()).get()
    val storage get() = service.storage
    val clipboard: ClipboardManager get() = RuntimeEnvironment.getApplication().getSystemService(ClipboardManager::class.java)
    val view get() = checkNotNull(service.view)
    val stage get() = view.parent.parent as Stage
    val scene get() = checkNotNull(view.keys.scene)
    val state get() = view.keys.state

    private lateinit var method: InputMethod
    val activity: Activity by lazy { Robolectric.buildActivity(Activity::class.java).setup().get() }
    lateinit var field: Field
    lateinit var info: EditorInfo

    /** How late the editor's reports of its cursor arrive. */
    var reportDelayMs = 0L
    private var reported = 0 to 0

    private val fingers = sortedMapOf<Int, PointF>()
    private var downMs = 0L

    /** The time that the system stamps on a clip before it tells of it, which Robolectric does not. */
    private var copiedMs = 0L

    val text get() = this.field.editText.text.toString()

    /** The text with `¦` at the cursor. */
    val marked get() = StringBuilder(text).insert(this.field.editText.selectionEnd, '¦').toString()

    val selected get() = this.field.editText.run { listOf(selectionStart, selectionEnd).sorted() }.let { text.substring(it[0], it[1]) }

    /** The suggestions from left to right. */
    val suggestions get() = view.bar.slots.filter { it.isShown }.mapNotNull { it.slot?.text }

    override fun before() {
        RuntimeEnvironment.setQualifiers(UPRIGHT)
        // Otherwise an animation runs the clock on to its end, and a tap becomes a long press.
        ShadowChoreographer.setPaused(true)
        ShadowChoreographer.setFrameDelay(Duration.ofMillis(16))
        clipboard.addPrimaryClipChangedListener { clipboard.primaryClipDescription?.callHidden("setTimestamp", copiedMs) }
    }

    override fun after() {
        controller?.destroy()
        settle()
    }

    @Suppress("DEPRECATION")
    private fun boot() = Robolectric.buildService(DeftService::class.java).create().also {
        controller = it
        method = it.get().onCreateInputMethodInterface()
        // `attachToken` would also ask for a display area, which Robolectric has not.
        it.get().window.callHidden("setToken", Binder())
        settle()
    }

    /** Focuses a field that holds [text], with the cursor at `¦` or else at the end, and shows the keyboard. */
    fun open(
        text: String = "",
        inputType: Int = TEXT,
        wrap: (EditText, InputConnection) -> Field = ::Field,
        editText: EditText = EditText(activity),
        describe: EditorInfo.() -> Unit = {},
    ) = apply {
        activity.setContentView(editText)
        if (inputType != InputType.TYPE_NULL) editText.inputType = inputType
        editText.setText(text.replace("¦", ""))
        editText.requestFocus()
        editText.setSelection(text.indexOf('¦').takeIf { it >= 0 } ?: text.length)
        info = EditorInfo()
        field = wrap(editText, editText.onCreateInputConnection(info))
        field.afterBatch = ::report
        info.inputType = inputType
        info.imeOptions = 0
        info.describe()
        reported = editText.selectionStart to editText.selectionEnd
        connect(field)
    }

    /** Starts input on a connection, which may be none at all. */
    fun connect(connection: InputConnection?) {
        val service = service
        method.bindInput(InputBinding(connection, Binder(), 0, 0))
        method.startInput(connection, info)
        service.showWindow(true)
        settle()
    }

    /** The app changes its field behind the keyboard's back. */
    fun app(change: EditText.() -> Unit) {
        field.editText.change()
        report()
        idle(20)
    }

    /** Changes the device's configuration, which restarts input with the first `EditorInfo`, as the system does. */
    fun reconfigure(qualifiers: String) {
        RuntimeEnvironment.setQualifiers(qualifiers)
        service.onConfigurationChanged(RuntimeEnvironment.getApplication().resources.configuration)
        restart()
    }

    fun restart() {
        method.restartInput(field, info)
        service.showWindow(true)
        settle()
    }

    fun set(key: String, value: Any?) = apply {
        storage.set(key, value)
        settle()
    }

    /** Lets time pass in short steps: within one step, a message that waits for the next frame waits to the step's end. */
    fun idle(ms: Long) {
        val main = shadowOf(Looper.getMainLooper())
        val step = maxOf(STEP_MS, ms / 100)
        repeat((ms / step).toInt()) { main.idleFor(Duration.ofMillis(step)) }
        main.idleFor(Duration.ofMillis(ms % step))
    }

    /** Lets the storage finish its work, and the views their layout. */
    fun settle() = repeat(3) {
        Storage.executor.submit {}.get()
        idle(20)
    }

    fun key(name: String) =
        scene.keys.find { !it.isChart && (it.face.role ?: it.face.label) == name } ?: error("No key $name on ${scene.page}")

    /** The middle of a key, in dp from the top left of the keys. */
    fun at(name: String) = key(name).rect.run { PointF(centerX(), centerY()) }

    fun down(at: PointF, finger: Int = 0) {
        if (fingers.isEmpty()) downMs = SystemClock.uptimeMillis()
        fingers[finger] = at
        touch(if (fingers.size == 1) MotionEvent.ACTION_DOWN else MotionEvent.ACTION_POINTER_DOWN, finger)
        idle(20)
    }

    /** Moves in a straight line at 600 dp a second, reporting at 100 Hz. */
    fun slide(to: PointF, finger: Int = 0) {
        val from = fingers.getValue(finger)
        val steps = ceil(hypot(to.x - from.x, to.y - from.y) / 6).toInt()
        for (step in 1..steps) jump(from.moved((to.x - from.x) * step / steps, (to.y - from.y) * step / steps), finger)
    }

    /** Moves in one step. */
    fun jump(to: PointF, finger: Int = 0) {
        fingers[finger] = to
        touch(MotionEvent.ACTION_MOVE, fingers.firstKey())
        idle(10)
    }

    /** Lands on the first letter and slides through the others, without lifting. */
    fun trace(letters: String) {
        down(at(letters.take(1)))
        letters.drop(1).forEach { slide(at("$it")) }
    }

    fun up(finger: Int = 0, flags: Int = 0) {
        touch(if (fingers.size == 1) MotionEvent.ACTION_UP else MotionEvent.ACTION_POINTER_UP, finger, flags)
        fingers.remove(finger)
        idle(40)
    }

    fun tap(at: PointF) {
        down(at)
        up()
    }

    fun tap(name: String) = tap(at(name))

    /** Taps the keys of [keys], in which `⌫`, `⏎` and `⇧` stand for theirs. */
    fun type(keys: String) = apply {
        for (key in keys) {
            when (key) {
                ' ' -> tap(if (scene.keys.any { it.face.role == "space" }) "space" else "space_icon")
                '⌫' -> tap("backspace")
                '⇧' -> tap("shift")
                '⏎' -> tap(scene.keys.first { it.face.role(state)?.tone == Tone.ACCENT }.face.role!!)
                else -> tap(key.toString())
            }
        }
    }

    fun hold(name: String) {
        down(at(name))
        idle(700)
        up()
        settle()
    }

    /** Holds a key, slides to one of its choices, and lifts. */
    fun choose(name: String, choice: String) {
        down(at(name))
        idle(700)
        slide(state.popup.first { it.face.label == choice || it.face.role == choice }.rect.run { PointF(centerX(), centerY()) })
        up()
        settle()
    }

    /** The visible views of the bar and the panels whose text or description is [name]. */
    fun findAll(name: String) = descendants(view).filter {
        it.isShown &&
            (it.contentDescription == name || (it as? TextView)?.text?.toString() == name || (it as? SlotView)?.slot?.text == name)
    }

    fun find(name: String) = findAll(name).firstOrNull() ?: error("Nothing shows $name")

    /** Touches a view of the bar or of a panel for [ms]. */
    fun press(name: String, ms: Long = 0) {
        val target = find(name)
        val (x, y) = IntArray(2).also(target::getLocationInWindow)
        val (keysX, keysY) = IntArray(2).also(view.keys::getLocationInWindow)
        down(PointF((x - keysX + target.width / 2f) / view.keys.dp, (y - keysY + target.height / 2f) / view.keys.dp))
        idle(ms)
        up()
        settle()
    }

    /** Opens the tools and taps one. */
    fun use(tool: String) {
        press(findAll("Tools").firstOrNull()?.let { "Tools" } ?: service.getString(R.string.bar_incognito))
        press(tool)
    }

    /** Another app copies [text]. */
    fun copy(text: String, sensitive: Boolean = false) {
        val clip = ClipData.newPlainText(null, text)
        clip.description.extras = PersistableBundle().apply { putBoolean("android.content.extra.IS_SENSITIVE", sensitive) }
        copiedMs = maxOf(System.currentTimeMillis(), copiedMs + 1)
        clipboard.setPrimaryClip(clip)
        settle()
    }

    /** The system tells of the last copy once more, as it does when it has classified the text. */
    fun echoCopy() {
        clipboard.setPrimaryClip(checkNotNull(clipboard.primaryClip))
        settle()
    }

    /** A key of a hardware keyboard goes down or up. What the keyboard does not take goes to the field. */
    fun hardware(code: Int, down: Boolean, meta: Int = 0): Boolean {
        val now = SystemClock.uptimeMillis()
        val event = KeyEvent(now, now, if (down) KeyEvent.ACTION_DOWN else KeyEvent.ACTION_UP, code, 0, meta)
        val taken = if (down) service.onKeyDown(code, event) else service.onKeyUp(code, event)
        if (!taken) app { dispatchKeyEvent(event) }
        idle(20)
        return taken
    }

    fun picture(): Bitmap = Bitmap.createBitmap(stage.width, stage.height, Bitmap.Config.ARGB_8888).also { stage.draw(Canvas(it)) }

    fun screenshot(name: String) {
        val folder = File(System.getProperty("deft.screenshots") ?: return).apply { mkdirs() }
        File(folder, "$name.png").outputStream().use { picture().compress(Bitmap.CompressFormat.PNG, 100, it) }
    }

    private fun report() {
        val (oldStart, oldEnd) = reported
        val (start, end) = field.editText.run { selectionStart to selectionEnd }
        if (start == oldStart && end == oldEnd) return
        reported = start to end
        Handler(Looper.getMainLooper()).postDelayed({ service.onUpdateSelection(oldStart, oldEnd, start, end, -1, -1) }, reportDelayMs)
    }

    private fun touch(action: Int, finger: Int, flags: Int = 0) {
        val keys = view.keys
        val ids = fingers.keys.map { MotionEvent.PointerProperties().apply { id = it } }
        val places = fingers.values.map {
            MotionEvent.PointerCoords().apply {
                x = keys.left + it.x * keys.dp
                y = keys.top + it.y * keys.dp
            }
        }
        val indexed = action or (fingers.keys.indexOf(finger) shl MotionEvent.ACTION_POINTER_INDEX_SHIFT)
        val now = SystemClock.uptimeMillis()
        view.dispatchTouchEvent(
            MotionEvent.obtain(downMs, now, indexed, ids.size, ids.toTypedArray(), places.toTypedArray(), 0, 0, 1f, 1f, 0, 0, 0, flags),
        )
    }
}

internal fun PointF.moved(dx: Number, dy: Number = 0) = PointF(x + dx.toFloat(), y + dy.toFloat())

internal fun descendants(view: View): List<View> =
    listOf(view) + if (view is ViewGroup) List(view.childCount, view::getChildAt).flatMap(::descendants) else emptyList()
