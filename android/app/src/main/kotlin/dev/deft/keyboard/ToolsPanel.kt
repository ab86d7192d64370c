package dev.deft.keyboard

import android.os.UserManager
import android.view.Gravity
import android.view.View
import android.view.ViewGroup.LayoutParams.MATCH_PARENT
import android.view.ViewGroup.LayoutParams.WRAP_CONTENT
import android.widget.ImageView
import android.widget.LinearLayout

/** Shortcuts to the clipboard, the forms, other keyboards and the settings, and below them the ways of typing. */
internal class ToolsPanel(private val widgets: Widgets, private val service: DeftService, private val open: (String) -> Unit) : Panel {
    private val context = widgets.context
    private val storage = service.storage
    private val tools = widgets.row()
    private val modes = widgets.row()

    override val view = LinearLayout(context).apply {
        orientation = LinearLayout.VERTICAL
        isClickable = true
        importantForAccessibility = View.IMPORTANT_FOR_ACCESSIBILITY_NO
        addView(widgets.heading(R.string.panel_tools) { open("home") }, MATCH_PARENT, context.px(BAR_DP))
        for (row in listOf(tools, modes)) {
            row.setPadding(context.px(3), 0, context.px(3), 0)
            addView(row, LinearLayout.LayoutParams(MATCH_PARENT, 0, 1f))
        }
    }

    override fun refresh() {
        val form = storage.settings.text("form")
        val oneHanded = form == "left" || form == "right"
        tools.removeAllViews()
        tools.addCell(tile(R.drawable.key_clipboard, R.string.panel_clipboard) { open("clipboard") })
        tools.addCell(tile(R.drawable.key_one_hand, R.string.tool_one_handed, oneHanded) { toggle("right", oneHanded) })
        tools.addCell(tile(R.drawable.key_split, R.string.tool_split, form == "split") { toggle("split", form == "split") })
        tools.addCell(tile(R.drawable.key_globe, R.string.tool_keyboards, action = service::pickKeyboard))
        // No activity can start before the first unlock.
        if (context.getSystemService(UserManager::class.java).isUserUnlocked) {
            tools.addCell(tile(R.drawable.key_settings, R.string.tool_settings, action = service::openSettings))
        }
        modes.removeAllViews()
        mode("tap", R.drawable.key_keyboard, R.string.tool_mode_tap)
        mode("elastic", R.drawable.key_elastic, R.string.tool_mode_elastic)
        mode("relative", R.drawable.key_eyes_free, R.string.tool_mode_relative)
        mode("chord", R.drawable.key_chords, R.string.tool_mode_chord)
    }

    private fun mode(value: String, icon: Int, name: Int) =
        modes.addCell(tile(icon, name, storage.settings.text("mode") == value) { set("mode", value) })

    private fun toggle(form: String, on: Boolean) = set("form", if (on) "full" else form)

    private fun set(key: String, value: String) {
        storage.set(key, value)
        open("home")
    }

    private fun tile(icon: Int, name: Int, on: Boolean = false, action: () -> Unit) = with(widgets) {
        val colour = if (on) palette.onAccent else palette.text
        LinearLayout(context).apply {
            orientation = LinearLayout.VERTICAL
            gravity = Gravity.CENTER
            isSelected = on
            background = pressable(if (on) palette.accent else palette.key, cornerDp = 14, insetDp = 3)
            addView(ImageView(context).apply { setImageDrawable(context.icon(icon, colour)) }, WRAP_CONTENT, WRAP_CONTENT)
            addView(label(context.getString(name), 12, colour).apply { setPadding(0, context.px(4), 0, 0) }, MATCH_PARENT, WRAP_CONTENT)
        }.onTap(action)
    }
}
