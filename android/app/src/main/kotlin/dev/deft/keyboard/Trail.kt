package dev.deft.keyboard

import android.graphics.Canvas
import android.graphics.Color
import android.graphics.Paint

/** Samples kept: enough for [LIFE_MS] on a screen that reports 240 times a second. */
private const val SAMPLES = 128

/** How long a point of the trail stays visible, in ms. */
private const val LIFE_MS = 450f
private const val WIDTH_DP = 7f

/** The line behind a gliding finger. It thins and pales with age. */
internal class Trail(private val palette: Palette, private val dp: Float) {
    private val xs = FloatArray(SAMPLES)
    private val ys = FloatArray(SAMPLES)
    private val times = LongArray(SAMPLES)
    private var count = 0
    private val paint = Paint(Paint.ANTI_ALIAS_FLAG).apply { strokeCap = Paint.Cap.ROUND }

    fun clear() {
        count = 0
    }

    fun add(x: Float, y: Float, ms: Long) {
        val at = count++ % SAMPLES
        xs[at] = x
        ys[at] = y
        times[at] = ms
    }

    /** Draws the trail as it is at [nowMs], and returns whether any of it is left. */
    fun draw(canvas: Canvas, nowMs: Long): Boolean {
        var visible = false
        for (sample in maxOf(1, count - SAMPLES + 1) until count) {
            val to = sample % SAMPLES
            val from = (sample - 1) % SAMPLES
            val life = minOf(1f, 1 - (nowMs - times[to]) / LIFE_MS)
            if (life <= 0) continue
            // Opaque colours, because translucent pieces would show where they overlap.
            paint.color = blend(palette.pressed, palette.accent, life)
            paint.strokeWidth = WIDTH_DP * dp * (0.15f + 0.85f * life)
            canvas.drawLine(xs[from], ys[from], xs[to], ys[to], paint)
            visible = true
        }
        return visible
    }

    private fun blend(from: Int, to: Int, share: Float): Int {
        fun mix(shift: Int) = ((from shr shift and 0xFF) * (1 - share) + (to shr shift and 0xFF) * share).toInt()
        return Color.rgb(mix(16), mix(8), mix(0))
    }
}
