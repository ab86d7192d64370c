package dev.deft.keyboard

import android.graphics.Color
import android.graphics.drawable.ColorDrawable
import android.view.View
import android.view.ViewGroup
import android.view.ViewGroup.LayoutParams.MATCH_PARENT
import android.widget.AbsListView
import android.widget.BaseAdapter
import android.widget.FrameLayout
import android.widget.GridView
import android.widget.ImageView
import android.widget.TextView

private const val CELL_DP = 44

/** A tab of the panel, with Unicode's group of emoji; none for those used last. */
private class Category(val group: Int?, val icon: Int, val name: Int)

private val CATEGORIES = listOf(
    Category(null, R.drawable.key_recent, R.string.emoji_recent),
    Category(0, R.drawable.key_emoji, R.string.emoji_smileys),
    Category(1, R.drawable.key_people, R.string.emoji_people),
    Category(3, R.drawable.key_nature, R.string.emoji_nature),
    Category(4, R.drawable.key_food, R.string.emoji_food),
    Category(5, R.drawable.key_travel, R.string.emoji_travel),
    Category(6, R.drawable.key_activities, R.string.emoji_activities),
    Category(7, R.drawable.key_objects, R.string.emoji_objects),
    Category(8, R.drawable.key_symbols, R.string.emoji_symbols),
    Category(9, R.drawable.key_flags, R.string.emoji_flags),
)

/** All emoji in one scrolling grid, in which each category starts a row. A long press offers skin tones. */
internal class EmojiPanel(private val widgets: Widgets, private val source: EmojiSource, open: (String) -> Unit) : Panel {
    private val context = widgets.context
    private val grid = GridView(context)
    private val tabs: List<ImageView> = CATEGORIES.mapIndexed { index, it -> widgets.button(it.icon, it.name) { jumpTo(index) } }

    /** Covers the panel while skin tones are offered, so that a tap elsewhere closes them. */
    private val veil = FrameLayout(context)

    /** The grid's cells, with nulls that fill up each category's last row, and the cell at which each category starts. */
    private var cells = emptyList<Emoji?>()
    private var starts = emptyList<Int>()
    private var columns = 1
    private var currentTab = -1

    private val adapter = object : BaseAdapter() {
        override fun getCount() = cells.size

        override fun getItem(position: Int) = cells[position]

        override fun getItemId(position: Int) = position.toLong()

        override fun getView(position: Int, recycled: View?, parent: ViewGroup) = cell(recycled as TextView?, cells[position])
    }

    override val view = object : FrameLayout(context) {
        override fun onMeasure(widthSpec: Int, heightSpec: Int) {
            val fitting = maxOf(1, MeasureSpec.getSize(widthSpec) / context.px(CELL_DP))
            if (fitting != columns) {
                columns = fitting
                fill()
            }
            super.onMeasure(widthSpec, heightSpec)
        }
    }

    init {
        val heading = widgets.row()
        heading.addCell(widgets.button(R.drawable.key_search, R.string.emoji_search) { open("search") }, BAR_DP)
        tabs.forEach { heading.addCell(it) }
        grid.selector = ColorDrawable(Color.TRANSPARENT)
        grid.isVerticalScrollBarEnabled = false
        grid.setOnScrollListener(object : AbsListView.OnScrollListener {
            override fun onScrollStateChanged(list: AbsListView, state: Int) {}

            override fun onScroll(list: AbsListView, first: Int, visible: Int, total: Int) = markTab(starts.indexOfLast { it <= first })
        })
        veil.setOnClickListener { veil.shows = false }
        veil.contentDescription = context.getString(R.string.emoji_close_tones)
        view.isClickable = true
        view.importantForAccessibility = View.IMPORTANT_FOR_ACCESSIBILITY_NO
        view.addView(heading, MATCH_PARENT, context.px(BAR_DP))
        view.addView(grid, FrameLayout.LayoutParams(MATCH_PARENT, MATCH_PARENT).apply { topMargin = context.px(BAR_DP) })
        view.addView(veil, MATCH_PARENT, MATCH_PARENT)
    }

    /** The recent emoji are read only now, so that they do not move under the finger. */
    override fun opened() {
        veil.shows = false
        source.load(::fill)
    }

    override fun refresh() = adapter.notifyDataSetChanged()

    private fun fill() {
        val groups = source.all.values.groupBy { it.group }
        val sections = CATEGORIES.map { category ->
            val members = if (category.group == null) source.recent.map { Emoji(0, it, emptyList()) } else groups[category.group].orEmpty()
            members + List((columns - members.size % columns) % columns) { null }
        }
        cells = sections.flatten()
        starts = sections.runningFold(0) { start, section -> start + section.size }.dropLast(1)
        tabs.zip(sections) { tab, section -> tab.shows = section.isNotEmpty() }
        grid.numColumns = columns
        // Setting the adapter again, unlike notifying it, does not bring back the old scroll position.
        grid.adapter = adapter
    }

    private fun jumpTo(category: Int) = grid.setSelection(starts.getOrElse(category) { 0 })

    private fun markTab(category: Int) {
        if (category == currentTab) return
        currentTab = category
        val palette = widgets.palette
        tabs.forEachIndexed { index, tab ->
            tab.isSelected = index == category
            tab.drawable.setTint(if (tab.isSelected) palette.accent else palette.faintText)
            tab.background = widgets.pressable(if (tab.isSelected) palette.functionKey else Color.TRANSPARENT, 12, 2)
        }
    }

    private fun cell(recycled: TextView?, emoji: Emoji?): View {
        val cell = recycled ?: widgets.emoji().apply { layoutParams = AbsListView.LayoutParams(MATCH_PARENT, context.px(CELL_DP)) }
        cell.text = emoji?.let(source::toned)
        cell.visibility = if (emoji == null) View.INVISIBLE else View.VISIBLE
        with(widgets) { cell.onTap { source.enter(cell.text.toString()) } }
        cell.setOnLongClickListener { emoji != null && offerTones(emoji, cell) }
        cell.isLongClickable = emoji?.tones?.isNotEmpty() == true
        return cell
    }

    private fun offerTones(emoji: Emoji, cell: View): Boolean {
        val choices = listOf(emoji.text) + emoji.tones
        val strip = widgets.row().apply {
            background = widgets.shape(widgets.palette.raised, 12)
            elevation = context.px(6).toFloat()
        }
        choices.forEachIndexed { tone, text ->
            val choice = with(widgets) {
                emoji(text).onTap {
                    veil.shows = false
                    source.chooseTone(tone)
                    source.enter(text)
                }
            }
            strip.addCell(choice)
        }
        val width = minOf(view.width, context.px(CELL_DP * choices.size))
        val place = FrameLayout.LayoutParams(width, context.px(CELL_DP)).apply {
            leftMargin = (cell.left + cell.width / 2 - width / 2).coerceIn(0, view.width - width)
            topMargin = maxOf(0, grid.top + cell.top - height)
        }
        veil.removeAllViews()
        veil.addView(strip, place)
        veil.shows = true
        return true
    }
}
