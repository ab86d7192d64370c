package dev.deft.keyboard

import android.view.Gravity
import android.view.ViewGroup.LayoutParams.MATCH_PARENT
import android.view.ViewGroup.LayoutParams.WRAP_CONTENT
import android.widget.FrameLayout
import android.widget.LinearLayout
import android.widget.ScrollView
import dev.deft.keyboard.app.Clip

private const val CLIP_DP = 58

/** Characters of a clip that are laid out: more than two lines can show. */
private const val SHOWN_CHARS = 400

/** The clipboard history. A tap pastes a clip; its buttons pin and remove it. */
internal class ClipboardPanel(private val widgets: Widgets, private val service: DeftService, private val open: (String) -> Unit) : Panel {
    private val context = widgets.context
    private val history = service.storage.clipboard
    private val list = LinearLayout(context).apply {
        orientation = LinearLayout.VERTICAL
        setPadding(context.px(3), 0, context.px(3), 0)
    }
    private val excuse = widgets.label(sizeDp = 14, colour = widgets.palette.faintText).apply {
        maxLines = 3
        setPadding(context.px(32), 0, context.px(32), 0)
    }
    private val content = FrameLayout(context).apply {
        addView(ScrollView(context).apply { addView(list, MATCH_PARENT, WRAP_CONTENT) }, MATCH_PARENT, MATCH_PARENT)
        addView(excuse, MATCH_PARENT, MATCH_PARENT)
    }

    /** Has the app paste whatever Android's clipboard holds, which the history may not. */
    private val paste = with(widgets) {
        label(context.getString(R.string.edit_paste), colour = palette.accent).onTap {
            service.session.send(input("editing", "key" to "paste"))
            open("home")
        }
    }.apply {
        background = widgets.pressable()
        setPadding(context.px(16), 0, context.px(16), 0)
    }
    private val corner = FrameLayout(context).apply { addView(paste, FrameLayout.LayoutParams(WRAP_CONTENT, MATCH_PARENT, Gravity.END)) }

    override val view = widgets.sheet(R.string.panel_clipboard, content, corner) { open("home") }

    override fun refresh() {
        val clips = history.clips()
        list.removeAllViews()
        clips.forEach { list.addView(card(it), MATCH_PARENT, context.px(CLIP_DP)) }
        paste.shows = !history.locked
        excuse.shows = clips.isEmpty()
        excuse.setText(
            when {
                history.locked -> R.string.clipboard_locked
                service.storage.settings.flag("clipboard_history") -> R.string.clipboard_empty
                else -> R.string.clipboard_off
            },
        )
    }

    private fun card(clip: Clip) = with(widgets) {
        val text = label(clip.text.trim().take(SHOWN_CHARS), 14).apply {
            maxLines = 2
            gravity = Gravity.CENTER_VERTICAL or Gravity.START
            setPadding(context.px(12), 0, 0, 0)
        }
        val pinIcon = if (clip.pinned) R.drawable.key_pinned else R.drawable.key_pin
        val pinName = if (clip.pinned) R.string.clipboard_unpin else R.string.clipboard_pin
        val pin = button(pinIcon, pinName) { history.pin(clip.text, !clip.pinned) }
        if (clip.pinned) pin.drawable.setTint(palette.accent)
        row().apply {
            background = pressable(palette.key, cornerDp = 12, insetDp = 3)
            addCell(text)
            addCell(pin, BAR_DP)
            addCell(button(R.drawable.key_remove, R.string.clipboard_remove) { history.remove(clip.text) }, BAR_DP)
        }.onTap {
            service.session.send(input("text", "text" to clip.text))
            open("home")
        }
    }
}
