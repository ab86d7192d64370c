package dev.deft.keyboard

import android.view.Gravity
import android.view.View
import android.view.ViewGroup.LayoutParams.MATCH_PARENT
import android.view.ViewGroup.LayoutParams.WRAP_CONTENT
import android.view.accessibility.AccessibilityNodeInfo
import android.view.accessibility.AccessibilityNodeInfo.AccessibilityAction
import android.widget.FrameLayout
import android.widget.LinearLayout

/** The usual size of a tile, in dp: an icon over a short name. */
private const val TILE_WIDTH_DP = 80
private const val TILE_HEIGHT_DP = 48

/** The tools take three rows, or on a wide screen two. */
private const val MIN_COLUMNS = 5
private const val MAX_COLUMNS = 8
private const val BADGE_DP = 14

/** A tile for each [Tool]. A long press pins it to the bar, of which [pinRoom] says how many it holds, or unpins it. */
internal class ToolsPanel(private val widgets: Widgets, private val tools: Tools, private val pinRoom: () -> Int) : Panel {
    private val context = widgets.context
    private val grid = TileGrid(context, TILE_HEIGHT_DP) { (it / TILE_WIDTH_DP).toInt().coerceIn(MIN_COLUMNS, MAX_COLUMNS) }
    private val hint = widgets.fitted(lines = 2, colour = widgets.palette.faintText).apply {
        gravity = Gravity.CENTER_VERTICAL or Gravity.END
        setPadding(context.px(12), 0, context.px(12), 0)
    }

    override val view = widgets.sheet(R.string.panel_tools, grid, hint) { tools.open("home") }

    override fun refresh() {
        val pinned = tools.pinned()
        hint.setText(R.string.tools_how_to_pin)
        grid.tiles = tools.available().map { tile(it, it in pinned) }
    }

    private fun tile(tool: Tool, pinned: Boolean) = with(widgets) {
        val on = tools.isOn(tool)
        val colour = if (on) palette.onAccent else palette.text
        val face = LinearLayout(context).apply {
            orientation = LinearLayout.VERTICAL
            gravity = Gravity.CENTER
            setPadding(context.px(2), 0, context.px(2), 0)
            addView(picture(tool.icon, colour), WRAP_CONTENT, WRAP_CONTENT)
            addView(fitted(context.getString(tool.title), colour = colour), MATCH_PARENT, context.px(18))
        }
        FrameLayout(context).apply {
            isSelected = on
            background = tile(on)
            addView(face, MATCH_PARENT, MATCH_PARENT)
            if (pinned) addView(picture(R.drawable.key_pinned, if (on) colour else palette.accent), badgePlace())
            setOnLongClickListener {
                togglePin(tool, pinned)
                true
            }
            nameLongPress(context.getString(if (pinned) R.string.tools_unpin else R.string.tools_pin))
        }.onTap { tools.use(tool) }
    }

    private fun badgePlace() = FrameLayout.LayoutParams(context.px(BADGE_DP), context.px(BADGE_DP), Gravity.END).apply {
        topMargin = context.px(4)
        marginEnd = context.px(4)
    }

    private fun togglePin(tool: Tool, pinned: Boolean) {
        if (pinned || tools.pinned().size < pinRoom()) return tools.pin(tool, !pinned)
        hint.setText(R.string.tools_bar_full)
        view.speak(hint.text.toString())
    }

    private fun View.nameLongPress(name: String) {
        accessibilityDelegate = object : View.AccessibilityDelegate() {
            override fun onInitializeAccessibilityNodeInfo(host: View, node: AccessibilityNodeInfo) {
                super.onInitializeAccessibilityNodeInfo(host, node)
                node.addAction(AccessibilityAction(AccessibilityNodeInfo.ACTION_LONG_CLICK, name))
            }
        }
    }
}
