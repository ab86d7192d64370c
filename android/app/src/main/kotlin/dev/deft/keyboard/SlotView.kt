package dev.deft.keyboard

import android.content.Context
import android.graphics.Canvas
import android.graphics.Paint
import android.graphics.Typeface
import android.text.TextPaint
import android.text.TextUtils
import android.view.View
import android.widget.Button

private const val TEXT_DP = 17f

/** A long word shrinks to this size, in dp, before its middle is left out. */
private const val SMALLEST_TEXT_DP = 12f
private const val PADDING_DP = 6

/** One suggestion. Unlike a `TextView` it changes its word without a new layout. */
internal class SlotView(context: Context, private val palette: Palette) : View(context) {
    private val paint = TextPaint(Paint.ANTI_ALIAS_FLAG).apply { textAlign = Paint.Align.CENTER }
    private var shown = ""

    var slot: Slot? = null
        set(value) {
            if (field == value) return
            field = value
            visibility = if (value == null) INVISIBLE else VISIBLE
            contentDescription = value?.let { if (it.marked) context.getString(R.string.bar_marked, it.text) else it.text }
            fit()
        }

    init {
        visibility = INVISIBLE
    }

    override fun getAccessibilityClassName(): String = Button::class.java.name

    override fun onSizeChanged(width: Int, height: Int, oldWidth: Int, oldHeight: Int) = fit()

    override fun onDraw(canvas: Canvas) = canvas.drawText(shown, width / 2f, height / 2f + paint.textSize * 0.35f, paint)

    private fun fit() {
        val slot = slot ?: return
        val text = slot.text.replace('\n', ' ').let { if (slot.typed && !slot.marked) "“$it”" else it }
        val room = (width - 2 * context.px(PADDING_DP)).toFloat()
        paint.color = if (slot.marked) palette.accent else palette.text
        paint.typeface = if (slot.marked) Typeface.DEFAULT_BOLD else Typeface.DEFAULT
        paint.textSize = context.px(TEXT_DP).toFloat()
        // A pixel is spared for rounding, which would otherwise cut a word that just fits.
        paint.textSize *= ((room - 2) / maxOf(paint.measureText(text), 1f)).coerceIn(SMALLEST_TEXT_DP / TEXT_DP, 1f)
        paint.isLinearText = true
        shown = TextUtils.ellipsize(text, paint, room, TextUtils.TruncateAt.MIDDLE).toString()
        invalidate()
    }
}
