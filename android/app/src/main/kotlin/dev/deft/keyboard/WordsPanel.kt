package dev.deft.keyboard

import android.view.ViewGroup.LayoutParams.MATCH_PARENT
import android.widget.FrameLayout
import org.json.JSONObject

/** The least size of a word's tile, in dp. */
private const val WORD_WIDTH_DP = 100
private const val WORD_HEIGHT_DP = 44

/** More suggestions than the bar has room for. */
internal class WordsPanel(private val widgets: Widgets, private val send: (JSONObject) -> Unit) : Panel {
    private val context = widgets.context
    private val grid = TileGrid(context, WORD_HEIGHT_DP) { (it / WORD_WIDTH_DP).toInt().coerceIn(2, 6) }
    private val excuse = widgets.label(context.getString(R.string.panel_words_none), 14, widgets.palette.faintText)
    private val content = FrameLayout(context).apply { listOf(grid, excuse).forEach { addView(it, MATCH_PARENT, MATCH_PARENT) } }
    private var shown: List<String>? = null

    override val view = widgets.sheet(R.string.panel_words, content) { send(input("open", "page" to "home")) }

    override fun show(state: State) {
        if (state.words == shown) return
        shown = state.words
        excuse.shows = state.words.isEmpty()
        grid.tiles = state.words.mapIndexed { index, word ->
            val tile = widgets.fitted(word, sizeDp = 17).apply { background = widgets.tile() }
            tile.setPadding(context.px(8), 0, context.px(8), 0)
            with(widgets) { tile.onTap { send(input("pick_more", "index" to index)) } }
        }
    }
}
