package dev.deft.keyboard

import android.annotation.SuppressLint
import android.graphics.PointF
import android.graphics.Rect
import android.os.Build
import android.view.MotionEvent
import android.view.View
import android.view.ViewGroup.LayoutParams.MATCH_PARENT
import android.view.ViewGroup.LayoutParams.WRAP_CONTENT
import android.view.WindowInsets
import android.widget.FrameLayout
import android.widget.LinearLayout
import dev.deft.keyboard.app.Placement
import dev.deft.keyboard.app.Storage
import kotlin.math.roundToInt

/** The height of the row below a floating keyboard, in dp. */
private const val GRIP_DP = 36

/** The widths that a floating keyboard steps through, in dp. */
private val WIDTHS_DP = listOf(280, 320, 360, 400)

/**
 * What fills the keyboard's window. It is as high as a docked [keyboard]. For a floating one it covers the screen, unseen, and the
 * service lets touches outside [floatingBounds] through to the app.
 */
internal class Stage(private val keyboard: InputView, private val storage: Storage) : FrameLayout(keyboard.context) {
    private val widgets = keyboard.widgets
    private val grip = widgets.row()
    private val card = LinearLayout(context).apply { orientation = LinearLayout.VERTICAL }
    private var placement = Placement.of(context, storage.settings)

    /** Where the finger that drags the card landed on the screen, less the card's place then. */
    private var dragOrigin: PointF? = null

    /** The pixels that the card can move across and down. */
    private val roomAcross get() = maxOf(0, width - paddingLeft - paddingRight - card.width)
    private val roomDown get() = maxOf(0, height - paddingTop - paddingBottom - card.height)
    private val systemBars = Rect()

    init {
        layoutDirection = LAYOUT_DIRECTION_LTR
        grip.addCell(widgets.button(R.drawable.key_dock, R.string.floating_dock) { storage.place(context, "form" to "full") }, BAR_DP)
        grip.addCell(handle())
        grip.addCell(widgets.button(R.drawable.key_resize, R.string.floating_resize, ::resize), BAR_DP)
        card.addView(keyboard, MATCH_PARENT, WRAP_CONTENT)
        card.addView(grip, MATCH_PARENT, context.px(GRIP_DP))
        addView(card)
        refuseForcedDark()
        refresh()
    }

    /** Takes up the size and position that the settings hold for this screen. */
    fun refresh() {
        placement = Placement.of(context, storage.settings)
        val floats = placement.floats
        grip.shows = floats
        card.background = if (floats) widgets.shape(widgets.palette.background, 16, widgets.palette.pressed) else null
        card.elevation = if (floats) context.px(6).toFloat() else 0f
        card.layoutParams = LayoutParams(if (floats) context.px(placement.floatWidthDp) else MATCH_PARENT, WRAP_CONTENT)
        keyboard.place(placement)
        keepClear()
    }

    /** Where a floating keyboard lies in the window; null for a docked one. */
    fun floatingBounds(): Rect? {
        if (!placement.floats) return null
        val (x, y) = IntArray(2).also(card::getLocationInWindow)
        return Rect(x, y, x + card.width, y + card.height)
    }

    override fun onAttachedToWindow() {
        super.onAttachedToWindow()
        requestApplyInsets()
    }

    override fun onApplyWindowInsets(insets: WindowInsets): WindowInsets {
        systemBars.set(insets.covered())
        keepClear()
        return insets
    }

    override fun onMeasure(widthSpec: Int, heightSpec: Int) {
        if (!placement.floats) return super.onMeasure(widthSpec, heightSpec)
        val offered = MeasureSpec.getSize(heightSpec).takeIf { it > 0 } ?: resources.displayMetrics.heightPixels
        card.layoutParams.width = minOf(context.px(placement.floatWidthDp), MeasureSpec.getSize(widthSpec) - paddingLeft - paddingRight)
        super.onMeasure(widthSpec, MeasureSpec.makeMeasureSpec(offered, MeasureSpec.EXACTLY))
    }

    override fun onLayout(changed: Boolean, left: Int, top: Int, right: Int, bottom: Int) {
        super.onLayout(changed, left, top, right, bottom)
        if (dragOrigin == null) moveTo(roomAcross * placement.floatXPercent / 100f, roomDown * placement.floatYPercent / 100f)
    }

    private fun keepClear() = (if (placement.floats) systemBars else Rect()).run { setPadding(left, top, right, bottom) }

    private fun moveTo(x: Float, y: Float) {
        card.translationX = x.roundToInt().coerceIn(0, roomAcross).toFloat()
        card.translationY = y.roundToInt().coerceIn(0, roomDown).toFloat()
    }

    private fun resize() {
        val fitting = WIDTHS_DP.filter { context.px(it) <= width }
        storage.place(context, "float_width_dp" to (fitting.find { it > placement.floatWidthDp } ?: WIDTHS_DP.first()))
    }

    @SuppressLint("ClickableViewAccessibility") // It is only dragged.
    private fun handle(): View = widgets.picture(R.drawable.key_handle, widgets.palette.faintText).apply {
        contentDescription = context.getString(R.string.floating_move)
        setOnTouchListener { _, event ->
            drag(event)
            true
        }
    }

    private fun drag(event: MotionEvent) {
        if (event.actionMasked == MotionEvent.ACTION_DOWN) {
            dragOrigin = PointF(event.rawX - card.translationX, event.rawY - card.translationY)
        }
        val origin = dragOrigin ?: return
        if (event.actionMasked == MotionEvent.ACTION_MOVE) moveTo(event.rawX - origin.x, event.rawY - origin.y)
        if (event.actionMasked == MotionEvent.ACTION_UP || event.actionMasked == MotionEvent.ACTION_CANCEL) {
            fun percent(place: Float, room: Int) = (100 * place / maxOf(room, 1)).roundToInt()
            val (x, y) = percent(card.translationX, roomAcross) to percent(card.translationY, roomDown)
            dragOrigin = null
            placement = placement.copy(floatXPercent = x, floatYPercent = y)
            storage.place(context, "float_x_percent" to x, "float_y_percent" to y)
        }
    }

    /** A phone that forces dark colours would invert the light keys. Deft has dark ones of its own. */
    @NewerApi
    private fun refuseForcedDark() {
        if (Build.VERSION.SDK_INT >= Build.VERSION_CODES.Q) isForceDarkAllowed = false
    }
}
