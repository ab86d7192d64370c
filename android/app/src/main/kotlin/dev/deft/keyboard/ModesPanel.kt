package dev.deft.keyboard

import android.view.Gravity
import android.view.ViewGroup.LayoutParams.MATCH_PARENT
import android.widget.LinearLayout
import dev.deft.keyboard.app.Storage

/** The least height of a card, and the width from which all four stand side by side, in dp. */
private const val CARD_DP = 84
private const val WIDE_DP = 600

/** A value of the `mode` setting. */
private class Mode(val value: String, val icon: Int, val title: Int, val summary: Int)

private val MODES = listOf(
    Mode("tap", R.drawable.key_keyboard, R.string.tool_mode_tap, R.string.mode_tap_summary),
    Mode("elastic", R.drawable.key_elastic, R.string.tool_mode_elastic, R.string.mode_elastic_summary),
    Mode("relative", R.drawable.key_eyes_free, R.string.tool_mode_relative, R.string.mode_relative_summary),
    Mode("chord", R.drawable.key_chords, R.string.tool_mode_chord, R.string.mode_chord_summary),
)

/** The ways of typing, each explained before it is chosen. The bar then shows the way back. */
internal class ModesPanel(private val widgets: Widgets, private val tools: Tools, private val storage: Storage) : Panel {
    private val context = widgets.context
    private val grid = TileGrid(context, CARD_DP) { if (it < WIDE_DP) 2 else MODES.size }

    override val view = widgets.sheet(R.string.panel_modes, grid) { tools.open("tools") }

    override fun refresh() {
        grid.tiles = MODES.map { card(it, it.value == storage.settings.text("mode")) }
    }

    private fun card(mode: Mode, on: Boolean) = with(widgets) {
        val colour = if (on) palette.onAccent else palette.text
        val title = label(context.getString(mode.title), 14, colour).apply {
            gravity = Gravity.CENTER_VERTICAL
            compoundDrawablePadding = context.px(6)
            setCompoundDrawablesWithIntrinsicBounds(context.icon(mode.icon, colour), null, null, null)
        }
        val summary = fitted(context.getString(mode.summary), lines = 6, colour = if (on) colour else palette.faintText)
        LinearLayout(context).apply {
            orientation = LinearLayout.VERTICAL
            isSelected = on
            background = tile(on)
            setPadding(context.px(12), context.px(7), context.px(10), context.px(6))
            addView(title, MATCH_PARENT, context.px(26))
            addView(summary.apply { gravity = Gravity.START }, LinearLayout.LayoutParams(MATCH_PARENT, 0, 1f))
        }.onTap { tools.useMode(mode.value) }
    }
}
