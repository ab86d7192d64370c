package dev.deft.keyboard

import android.content.Context
import android.graphics.Rect
import android.view.Gravity
import android.view.View
import android.view.ViewGroup.LayoutParams.MATCH_PARENT
import android.view.ViewGroup.LayoutParams.WRAP_CONTENT
import android.widget.HorizontalScrollView
import android.widget.LinearLayout

/** A password manager's suggestions. Another process draws them above this window, so no parent clips or covers them. */
internal class AutofillStrip(context: Context) : HorizontalScrollView(context) {
    private val row = LinearLayout(context).apply { gravity = Gravity.CENTER_VERTICAL }

    val isEmpty get() = row.childCount == 0

    init {
        isHorizontalScrollBarEnabled = false
        addView(row, WRAP_CONTENT, MATCH_PARENT)
        setOnScrollChangeListener { _, _, _, _, _ -> clip() }
        row.addOnLayoutChangeListener { _, _, _, _, _, _, _, _, _ -> clip() }
    }

    fun show(suggestions: List<View>) {
        row.removeAllViews()
        suggestions.forEach(row::addView)
        scrollX = 0
    }

    // On some versions a suggestion stays on the screen when a parent is hidden, unless it is clipped to nothing.
    override fun onVisibilityAggregated(isVisible: Boolean) {
        super.onVisibilityAggregated(isVisible)
        clip()
    }

    private fun clip() {
        val room = if (isShown) width else 0
        for (index in 0 until row.childCount) {
            val child = row.getChildAt(index)
            val left = scrollX - child.left
            child.clipBounds = Rect(left.coerceIn(0, child.width), 0, (left + room).coerceIn(0, child.width), child.height)
        }
    }
}
