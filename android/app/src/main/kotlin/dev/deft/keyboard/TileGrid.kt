package dev.deft.keyboard

import android.content.Context
import android.view.View
import android.view.ViewGroup.LayoutParams.MATCH_PARENT
import android.view.ViewGroup.LayoutParams.WRAP_CONTENT
import android.widget.LinearLayout
import android.widget.ScrollView
import android.widget.Space

/** Tiles in rows that share the height, and scroll if that would leave each less than [rowDp]. [columnsFor] takes a width in dp. */
internal class TileGrid(context: Context, private val rowDp: Int, private val columnsFor: (Float) -> Int) : ScrollView(context) {
    private val rows = LinearLayout(context).apply { orientation = LinearLayout.VERTICAL }
    private var columns = 1

    var tiles = emptyList<View>()
        set(value) {
            field = value
            arrange()
        }

    init {
        isFillViewport = true
        isScrollbarFadingEnabled = false
        setPadding(context.px(3), 0, context.px(3), 0)
        addView(rows, MATCH_PARENT, WRAP_CONTENT)
    }

    override fun onMeasure(widthSpec: Int, heightSpec: Int) {
        val fitting = columnsFor(MeasureSpec.getSize(widthSpec) / resources.displayMetrics.density)
        if (fitting != columns) {
            columns = fitting
            arrange()
        }
        super.onMeasure(widthSpec, heightSpec)
    }

    private fun arrange() {
        repeat(rows.childCount) { (rows.getChildAt(it) as LinearLayout).removeAllViews() }
        rows.removeAllViews()
        for (some in tiles.chunked(columns)) {
            val row = LinearLayout(context).apply { isBaselineAligned = false }
            repeat(columns) { row.addCell(some.getOrElse(it) { Space(context) }) }
            rows.addView(row, LinearLayout.LayoutParams(MATCH_PARENT, context.px(rowDp), 1f))
        }
    }
}
