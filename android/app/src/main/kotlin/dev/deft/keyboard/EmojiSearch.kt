package dev.deft.keyboard

import android.text.TextUtils
import android.view.Gravity
import android.view.ViewGroup.LayoutParams.MATCH_PARENT
import android.view.ViewGroup.LayoutParams.WRAP_CONTENT
import android.widget.HorizontalScrollView

private const val QUERY_DP = 124

/** Takes the bar's place while the letters go to the emoji search: the query, and beside it what it finds. */
internal class EmojiSearch(private val widgets: Widgets, private val source: EmojiSource, open: (String) -> Unit) : Panel {
    private val context = widgets.context
    private val query = widgets.label().apply {
        setHint(R.string.emoji_search)
        setHintTextColor(widgets.palette.faintText)
        gravity = Gravity.CENTER_VERTICAL
        isSingleLine = true
        ellipsize = TextUtils.TruncateAt.START
        background = widgets.pressable(widgets.palette.key, insetDp = 5)
        setPadding(context.px(16), 0, context.px(12), 0)
    }
    private val results = widgets.row()
    private val strip = HorizontalScrollView(context).apply {
        isHorizontalScrollBarEnabled = false
        addView(results, WRAP_CONTENT, MATCH_PARENT)
    }
    private var shown: String? = null

    override val view = widgets.row().apply {
        addCell(widgets.button(R.drawable.key_back, R.string.panel_back) { open("emoji") }, BAR_DP)
        addCell(query, QUERY_DP)
        addCell(strip)
    }

    override fun opened() {
        shown = null
    }

    override fun show(state: State) {
        if (state.query == shown) return
        shown = state.query
        query.text = state.query
        source.load {
            val blank = state.query.isNullOrBlank()
            val found = if (blank) source.recent else state.results.mapNotNull(source.all::get).map(source::toned)
            results.removeAllViews()
            for (text in found) results.addCell(with(widgets) { emoji(text).onTap { source.enter(text) } }, BAR_DP)
            if (found.isEmpty() && !blank) {
                results.addCell(widgets.label(context.getString(R.string.emoji_none), 14, widgets.palette.faintText), QUERY_DP)
            }
            strip.scrollX = 0
        }
    }
}
