package dev.deft.checks

import android.app.Activity
import android.app.Application
import android.app.Instrumentation
import android.graphics.PointF
import android.graphics.Rect
import android.graphics.RectF
import android.inputmethodservice.InputMethodService
import android.os.Binder
import android.os.Handler
import android.os.IBinder
import android.os.Looper
import android.os.SystemClock
import android.text.InputType
import android.view.MotionEvent
import android.view.View
import android.view.ViewGroup
import android.view.inputmethod.EditorInfo
import android.view.inputmethod.InputBinding
import android.view.inputmethod.InputConnectionWrapper
import android.view.inputmethod.InputMethod
import android.widget.Button
import android.widget.EditText
import org.robolectric.Robolectric
import org.robolectric.RuntimeEnvironment
import org.robolectric.Shadows.shadowOf
import org.robolectric.shadows.ShadowChoreographer
import org.robolectric.util.ReflectionHelpers
import org.robolectric.util.ReflectionHelpers.ClassParameter
import java.time.Duration
import java.util.concurrent.Executor
import java.util.concurrent.FutureTask
import kotlin.math.ceil
import kotlin.math.hypot

/** The time that a finger rests on a key, and that passes before the next, in ms: five taps a second. */
private const val TOUCH_MS = 60L
private const val GAP_MS = 140L

/** A gliding finger reports every 10 ms, and moves 600 dp a second on this screen. */
private const val STEP_MS = 10L
private const val STEP_PX = 12

/** A process of the shipped keyboard and a text field. It knows the keyboard only as Android and a screen reader do. */
class ShippedPhone : AutoCloseable {
    private val controller = Robolectric.buildService(shippedClass<InputMethodService>("DeftService"))
    private val service = controller.create().get()

    @Suppress("DEPRECATION") // The system itself still calls it.
    private val method: InputMethod = service.onCreateInputMethodInterface()
    private val activity = Robolectric.buildActivity(Activity::class.java).setup().get()
    private lateinit var editor: EditText
    private var downMs = 0L
    private val root get() = checkNotNull(service.window.window).decorView

    /** Where each letter, `space` and `delete` is in the keyboard's window, in pixels. */
    var keys = emptyMap<String, RectF>()
        private set

    val text get() = editor.text.toString()

    init {
        // `attachToken` would also ask for a display area, which Robolectric has not.
        ReflectionHelpers.callInstanceMethod<Unit>(service.window, "setToken", ClassParameter(IBinder::class.java, Binder()))
        settle()
    }

    /** Focuses a new, empty field, and shows the keyboard. */
    fun open() = apply {
        editor = EditText(activity).apply { inputType = InputType.TYPE_CLASS_TEXT or InputType.TYPE_TEXT_FLAG_MULTI_LINE }
        activity.setContentView(editor)
        editor.requestFocus()
        val info = EditorInfo()
        val connection = Reporting(editor, info)
        method.bindInput(InputBinding(connection, Binder(), 0, 0))
        method.startInput(connection, info)
        service.showWindow(true)
        settle()
        keys = findKeys()
    }

    /** The middle of the key for a letter, a space or `⌫`. */
    fun centre(key: Char): PointF {
        val name = mapOf(' ' to "space", '⌫' to "delete")[key] ?: "$key"
        val rect = checkNotNull(keys[name]) { "no key $name among ${keys.keys}" }
        return PointF(rect.centerX(), rect.centerY())
    }

    fun tap(at: PointF) = stroke(listOf(at))

    fun type(keys: String) = apply { keys.forEach { tap(centre(it)) } }

    /** Slides in straight lines through the keys of [word]. */
    fun glide(word: String) = apply {
        val path = word.map(::centre).zipWithNext().flatMap { (from, to) ->
            val steps = ceil(hypot(to.x - from.x, to.y - from.y) / STEP_PX).toInt()
            (1..steps).map { PointF(from.x + (to.x - from.x) * it / steps, from.y + (to.y - from.y) * it / steps) }
        }
        stroke(listOf(centre(word.first())) + path)
    }

    /** The bar's suggestions, by the first word that a screen reader says for each. */
    fun suggestions(): Map<String, View> = shownViews(root)
        .filter { it.accessibilityClassName == Button::class.java.name && it.contentDescription != null }
        .associateBy { it.contentDescription.toString().substringBefore(' ').trimEnd(',') }

    fun pick(word: String) = apply {
        val slot = checkNotNull(suggestions()[word]) { "no $word among ${suggestions().keys}" }
        val (x, y) = IntArray(2).also(slot::getLocationInWindow)
        tap(PointF(x + slot.width / 2f, y + slot.height / 2f))
    }

    /** Hides the keyboard and ends its process. */
    override fun close() {
        service.hideWindow()
        settle()
        controller.destroy()
        settle()
        restartProcess()
    }

    private fun stroke(path: List<PointF>) {
        downMs = SystemClock.uptimeMillis()
        touch(MotionEvent.ACTION_DOWN, path.first(), if (path.size == 1) TOUCH_MS else STEP_MS)
        path.drop(1).forEach { touch(MotionEvent.ACTION_MOVE, it, STEP_MS) }
        touch(MotionEvent.ACTION_UP, path.last(), GAP_MS)
    }

    private fun touch(action: Int, at: PointF, thenMs: Long) {
        val event = MotionEvent.obtain(downMs, SystemClock.uptimeMillis(), action, at.x, at.y, 0)
        root.dispatchTouchEvent(event)
        event.recycle()
        idle(thenMs)
    }

    private fun findKeys(): Map<String, RectF> {
        val provider = shownViews(root).firstNotNullOf { it.accessibilityNodeProvider }
        val (left, top) = IntArray(2).also(root::getLocationOnScreen)
        return generateSequence(0, Int::inc).map(provider::createAccessibilityNodeInfo).takeWhile { it != null }.filterNotNull().associate {
            val bounds = Rect().also(it::getBoundsInScreen).apply { offset(-left, -top) }
            it.contentDescription.toString().lowercase().substringBefore(' ').trimEnd(',') to RectF(bounds)
        }
    }

    /** Tells the keyboard where the cursor is after its edits, as the system does. */
    private inner class Reporting(private val field: EditText, info: EditorInfo) :
        InputConnectionWrapper(field.onCreateInputConnection(info), false) {
        private var reported = 0 to 0

        override fun endBatchEdit() = super.endBatchEdit().also {
            val (before, now) = reported to (field.selectionStart to field.selectionEnd)
            reported = now
            val report = Runnable { service.onUpdateSelection(before.first, before.second, now.first, now.second, -1, -1) }
            if (now != before) Handler(Looper.getMainLooper()).post(report)
        }
    }

    companion object {
        /** Call this first in each test. */
        fun switchOn() {
            RuntimeEnvironment.setQualifiers("w411dp-h891dp-port-xhdpi")
            // Otherwise an animation runs the clock on to its end, and a tap becomes a long press.
            ShadowChoreographer.setPaused(true)
            ShadowChoreographer.setFrameDelay(Duration.ofMillis(16))
        }
    }
}

/** A component of the app, by the name that its manifest gives it. */
inline fun <reified T> shippedClass(name: String): Class<out T> = Class.forName("${Apk.PACKAGE}.$name").asSubclass(T::class.java)

fun shownViews(view: View): List<View> = when {
    view.visibility != View.VISIBLE -> emptyList()
    view is ViewGroup -> listOf(view) + List(view.childCount, view::getChildAt).flatMap(::shownViews)
    else -> listOf(view)
}

private fun idle(ms: Long) = repeat((ms / STEP_MS).toInt()) { shadowOf(Looper.getMainLooper()).idleFor(Duration.ofMillis(STEP_MS)) }

/** Lets the app finish its file work, and the views their layout. To wait for that thread is the one look inside the box. */
fun settle() = repeat(3) {
    val executors = shippedClass<Any>("app.Storage").declaredFields.filter { Executor::class.java.isAssignableFrom(it.type) }
    check(executors.isNotEmpty()) { "the app's file work has moved" }
    for (field in executors) FutureTask {}.also((field.apply { isAccessible = true }.get(null) as Executor)::execute).get()
    idle(20)
}

/** Gives the app a new application object, as a new process has, so that it knows only what is on the disk. */
private fun restartProcess() {
    val context = RuntimeEnvironment.getApplication().baseContext
    val application = Instrumentation.newApplication(Application::class.java, context)
    ReflectionHelpers.setField(ReflectionHelpers.getField<Any>(context, "mPackageInfo"), "mApplication", application)
}
