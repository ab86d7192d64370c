package dev.deft.keyboard

import android.annotation.SuppressLint
import android.content.Context
import android.graphics.Canvas
import android.os.SystemClock
import android.view.MotionEvent
import android.view.View
import android.view.accessibility.AccessibilityNodeProvider
import org.json.JSONArray
import org.json.JSONObject
import kotlin.math.roundToInt

/** `MotionEvent.FLAG_CANCELED`: from Android 13 a lift has it if the touch turned out to be a palm or a grip. */
private const val REJECTED = 0x20

/** Shows a [Scene], and passes each touch event on as one request. */
internal class KeysView(context: Context, palette: Palette, val send: (JSONObject) -> Unit) : View(context) {
    var scene: Scene? = null
        private set

    var state = State()
        private set

    val dp = resources.displayMetrics.density
    private val painter = KeyPainter(context, palette)
    private val reader = KeysAccessibility(this)
    private val trail = Trail(palette, dp)

    /** The pointer that went down last, which alone can glide, and whether its trail shows. */
    private var newest = -1
    private var trailShows = false

    init {
        importantForAccessibility = IMPORTANT_FOR_ACCESSIBILITY_YES
    }

    fun show(scene: Scene?, state: State) {
        val before = this.scene
        val renamed = scene !== before || this.state.run { shift != state.shift || selecting != state.selecting }
        val spaceRenamed = state.correction != this.state.correction
        this.scene = scene
        this.state = state
        trailShows = trailShows || state.trail == newest
        if (scene?.height != before?.height) requestLayout()
        if (scene?.page != before?.page) reader.pageChanged()
        if (renamed || spaceRenamed) reader.keysChanged()
        invalidate()
    }

    override fun onMeasure(widthSpec: Int, heightSpec: Int) =
        setMeasuredDimension(MeasureSpec.getSize(widthSpec), ((scene?.height ?: 0f) * dp).roundToInt())

    public override fun onDraw(canvas: Canvas) {
        val scene = scene ?: return
        painter.drawKeys(canvas, scene, state)
        if (trailShows && trail.draw(canvas, SystemClock.uptimeMillis())) postInvalidateOnAnimation()
        painter.drawRaised(canvas, scene, state, width)
    }

    @SuppressLint("ClickableViewAccessibility") // A screen reader clicks the keys of the node provider.
    override fun onTouchEvent(event: MotionEvent): Boolean {
        when (event.actionMasked) {
            MotionEvent.ACTION_DOWN, MotionEvent.ACTION_POINTER_DOWN -> down(event)
            MotionEvent.ACTION_MOVE -> move(event)
            MotionEvent.ACTION_UP, MotionEvent.ACTION_POINTER_UP -> up(event)
            MotionEvent.ACTION_CANCEL -> send(input("cancel"))
        }
        return true
    }

    /** Under a screen reader a finger arrives as hover events. The blank surface has no keys to explore, so there it writes. */
    override fun onHoverEvent(event: MotionEvent): Boolean {
        if (!reader.isExploring(event)) return super.onHoverEvent(event)
        if (scene?.page != "blank") return reader.hover(event)
        when (event.actionMasked) {
            MotionEvent.ACTION_HOVER_ENTER -> down(event)
            MotionEvent.ACTION_HOVER_MOVE -> move(event)
            MotionEvent.ACTION_HOVER_EXIT -> if (reader.isInside(event)) up(event) else send(input("cancel"))
        }
        return true
    }

    override fun getAccessibilityNodeProvider(): AccessibilityNodeProvider = reader

    private fun down(event: MotionEvent) {
        newest = event.getPointerId(event.actionIndex)
        trailShows = false
        trail.clear()
        sample(event, event.actionIndex)?.let { send(touch("down", event, "sample" to it)) }
    }

    private fun move(event: MotionEvent) {
        val samples = JSONArray()
        for (past in 0..event.historySize) {
            for (pointer in 0 until event.pointerCount) sample(event, pointer, past)?.let(samples::put)
        }
        send(touch("move", event, "samples" to samples))
        if (trailShows) invalidate()
    }

    private fun up(event: MotionEvent) {
        val sample = sample(event, event.actionIndex).takeIf { event.flags and REJECTED == 0 }
        send(sample?.let { touch("up", event, "sample" to it) } ?: input("reject", "pointer" to event.getPointerId(event.actionIndex)))
    }

    private fun touch(type: String, event: MotionEvent, samples: Pair<String, JSONArray>) = input(type, samples, "ms" to event.eventTime)

    /** A pointer's place at one of the event's moments, or null if that is not a number. It also extends the trail. */
    private fun sample(event: MotionEvent, pointer: Int, past: Int = event.historySize): JSONArray? {
        val now = past == event.historySize
        val x = if (now) event.getX(pointer) else event.getHistoricalX(pointer, past)
        val y = if (now) event.getY(pointer) else event.getHistoricalY(pointer, past)
        val ms = if (now) event.eventTime else event.getHistoricalEventTime(past)
        if (!x.isFinite() || !y.isFinite()) return null
        val id = event.getPointerId(pointer)
        if (id == newest) trail.add(x, y, ms)
        return JSONArray().put(id).put((x / dp).toDouble()).put((y / dp).toDouble()).put(maxOf(0, event.eventTime - ms))
    }
}
