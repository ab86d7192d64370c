package dev.deft.keyboard

import android.graphics.Rect
import android.graphics.Typeface
import android.view.Gravity
import android.view.View
import android.view.ViewGroup.LayoutParams.MATCH_PARENT
import android.view.ViewGroup.LayoutParams.WRAP_CONTENT
import android.widget.FrameLayout
import android.widget.HorizontalScrollView
import android.widget.LinearLayout
import org.json.JSONObject

private const val DIVIDER_DP = 20

/** Characters of a clip that are laid out: more than the bar can show. */
private const val CLIP_CHARS = 120
private val PAD_PAGES = setOf("number", "date", "phone")

/** The strip above the keys: three suggestions between the tools and the emoji, or whatever takes their place for a moment. */
internal class BarView(private val widgets: Widgets, private val send: (JSONObject) -> Unit) : LinearLayout(widgets.context) {
    private val tools = widgets.button(R.drawable.key_tools, R.string.panel_tools) { send(input("open", "page" to "tools")) }
    private val emoji = widgets.button(R.drawable.key_emoji, R.string.panel_emoji) { send(input("open", "page" to "emoji")) }

    /** The slots from left to right. */
    val slots = List(3) { slotView() }
    private val dividers = List(2) { View(context).apply { setBackgroundColor(widgets.palette.pressed) } }
    private val namedEmoji = with(widgets) { emoji(sizeDp = 22).onTap { send(input("pick_emoji")) } }
    private val words = widgets.row()
    private val notice = widgets.label(sizeDp = 17, colour = widgets.palette.accent).apply { typeface = Typeface.DEFAULT_BOLD }
    private val question = widgets.label()
    private val removal = widgets.row()
    private val autofillRow = widgets.row().apply { gravity = Gravity.CENTER_VERTICAL }
    private val autofill = HorizontalScrollView(context)

    private val paste = widgets.label(sizeDp = 14)
    private var clip: String? = null
    private var state = State()

    /** Something has been typed in this field, so words come before what autofill offers. */
    var writing = false
        set(value) {
            field = value
            choose()
        }

    /** The suggestion that was held, while the bar asks whether to remove it. */
    private var doubted: Slot? = null

    init {
        slots.forEachIndexed { place, slot ->
            words.addCell(slot)
            val line = LayoutParams(context.px(1), context.px(DIVIDER_DP)).apply { gravity = Gravity.CENTER }
            dividers.getOrNull(place)?.let { words.addView(it, line) }
        }
        words.addCell(namedEmoji, BAR_DP)
        removal.addCell(question)
        removal.addView(answer(R.string.bar_keep) {}, WRAP_CONTENT, MATCH_PARENT)
        removal.addView(answer(R.string.bar_remove) { send(input("forget", "index" to it.index)) }, WRAP_CONTENT, MATCH_PARENT)
        autofill.isHorizontalScrollBarEnabled = false
        autofill.addView(autofillRow, WRAP_CONTENT, MATCH_PARENT)
        autofill.setOnScrollChangeListener { _, _, _, _, _ -> clipAutofill() }
        autofillRow.addOnLayoutChangeListener { _, _, _, _, _, _, _, _, _ -> clipAutofill() }
        paste.background = widgets.pressable(widgets.palette.key, insetDp = 5)
        paste.setPadding(context.px(16), 0, context.px(18), 0)
        paste.compoundDrawablePadding = context.px(6)
        paste.setCompoundDrawablesWithIntrinsicBounds(context.icon(R.drawable.key_clipboard, widgets.palette.accent), null, null, null)
        with(widgets) { paste.onTap { send(input("text", "text" to clip.orEmpty())) } }
        val middle = FrameLayout(context)
        listOf(words, notice, removal, autofill).forEach { middle.addView(it, MATCH_PARENT, MATCH_PARENT) }
        middle.addView(paste, FrameLayout.LayoutParams(WRAP_CONTENT, MATCH_PARENT, Gravity.CENTER))
        addCell(tools, BAR_DP)
        addCell(middle)
        choose()
        addCell(emoji, BAR_DP)
    }

    fun show(state: State, page: String?) {
        if (state.bar != this.state.bar) doubted = null
        this.state = state
        tools.shows = page != PlainCore.PLAIN_PAGE
        emoji.shows = tools.shows && page !in PAD_PAGES
        // In the middle is the word that space will enter, or else the best. Letters that are no word are on the left.
        val middle = state.bar.find { it.marked && !it.typed } ?: state.bar.firstOrNull()
        val others = state.bar.filter { it !== middle }.sortedByDescending { it.typed }
        slots[0].slot = others.getOrNull(0)
        slots[1].slot = middle
        slots[2].slot = others.getOrNull(1)
        dividers.forEachIndexed { place, divider -> divider.visibility = if (place < others.size) VISIBLE else INVISIBLE }
        namedEmoji.shows = state.emoji != null
        if (state.emoji != null && namedEmoji.text != state.emoji) namedEmoji.text = state.emoji
        choose()
    }

    /** Shows a password manager's suggestions in place of the words. */
    fun showAutofill(suggestions: List<View>) {
        autofillRow.removeAllViews()
        suggestions.forEach(autofillRow::addView)
        autofill.scrollX = 0
        choose()
    }

    /** Offers to paste a clip that was just copied. */
    fun showClip(text: String?) {
        if (text == clip) return
        clip = text
        paste.text = text?.trim()?.take(CLIP_CHARS)?.replace('\n', ' ')
        paste.contentDescription = context.getString(R.string.bar_paste, paste.text)
        choose()
    }

    private fun choose() {
        val message = state.preview ?: state.erasing?.let {
            if (it == 0) context.getString(R.string.bar_erase_nothing) else resources.getQuantityString(R.plurals.bar_erase_words, it, it)
        }
        if (message != null) notice.text = message
        val chosen = when {
            message != null -> notice
            doubted != null -> removal
            autofillRow.childCount > 0 && (!writing || state.bar.isEmpty()) -> autofill
            clip != null -> paste
            Bridge.withheld -> notice.apply { setText(R.string.bar_crashed) }
            else -> words
        }
        for (view in arrayOf(notice, removal, autofill, paste, words)) view.shows = view === chosen
    }

    private fun slotView() = SlotView(context, widgets.palette).also { view ->
        view.background = widgets.pressable()
        with(widgets) { view.onTap { view.slot?.let { send(input("pick", "index" to it.index)) } } }
        view.setOnLongClickListener {
            doubted = view.slot
            question.text = context.getString(R.string.bar_remove_question, view.slot?.text)
            choose()
            speak(question.text.toString())
            true
        }
    }

    private fun answer(name: Int, action: (Slot) -> Unit) = with(widgets) {
        label(context.getString(name), colour = palette.accent).apply {
            background = pressable()
            setPadding(context.px(12), 0, context.px(12), 0)
        }.onTap {
            val slot = doubted
            doubted = null
            choose()
            slot?.let(action)
        }
    }

    /** Autofill suggestions are drawn by another process above this window, so no parent clips them. */
    private fun clipAutofill() {
        for (index in 0 until autofillRow.childCount) {
            val child = autofillRow.getChildAt(index)
            val left = autofill.scrollX - child.left
            child.clipBounds = Rect(left.coerceIn(0, child.width), 0, (left + autofill.width).coerceIn(0, child.width), child.height)
        }
    }
}
