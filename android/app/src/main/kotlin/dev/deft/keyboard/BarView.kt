package dev.deft.keyboard

import android.graphics.Typeface
import android.view.Gravity
import android.view.MotionEvent
import android.view.View
import android.view.ViewGroup.LayoutParams.MATCH_PARENT
import android.view.ViewGroup.LayoutParams.WRAP_CONTENT
import android.widget.FrameLayout
import android.widget.LinearLayout
import org.json.JSONObject

private const val DIVIDER_DP = 20

/** The width of a pinned tool and of the way back from a mode, and what the three words need at least, in dp. */
private const val PIN_DP = 40
private const val LEAVE_DP = 84
private const val WORDS_DP = 190
private const val MAX_PINS = 4

/** A swipe this far up from the bar asks for more suggestions, in dp. */
private const val SWIPE_DP = 32

/** Characters of a clip that are laid out: more than the bar can show. */
private const val CLIP_CHARS = 120
private val PAD_PAGES = setOf("number", "date", "phone")

/** The strip above the keys: the tools button, three suggestions or whatever takes their place for a moment, and the pinned tools. */
internal class BarView(private val widgets: Widgets, private val tools: Tools, private val send: (JSONObject) -> Unit) :
    LinearLayout(widgets.context) {
    private val menu = widgets.button(R.drawable.key_tools, R.string.panel_tools) { tools.open("tools") }
    private val incognito = widgets.button(R.drawable.key_incognito, R.string.bar_incognito) { tools.open("tools") }
    private val pins = widgets.row()
    private val leaveMode = with(widgets) {
        fitted(context.getString(R.string.bar_leave_mode), lines = 2, colour = palette.onAccent).onTap { tools.useMode("tap") }
    }

    /** The slots from left to right. */
    val slots = List(3) { slotView() }
    private val dividers = List(2) { View(context).apply { setBackgroundColor(widgets.palette.pressed) } }
    private val namedEmoji = with(widgets) { emoji(sizeDp = 22).onTap { send(input("pick_emoji")) } }
    private val words = widgets.row()
    private val notice = widgets.label(sizeDp = 17, colour = widgets.palette.accent).apply { typeface = Typeface.DEFAULT_BOLD }
    private val question = widgets.fitted(lines = 2, sizeDp = 15)
    private val removal = widgets.row()
    private val chips = AutofillStrip(context)
    private val pasteBesideChips = widgets.button(R.drawable.key_clipboard, R.string.edit_paste, ::paste)
    private val autofill = widgets.row()

    private val pasteChip = widgets.label(sizeDp = 14)
    private var offer: PasteOffer? = null
    private var scene: Scene? = null
    private var state = State()
    private var downY = 0f

    /** How many tools can be pinned at this width. */
    var pinRoom = MAX_PINS
        private set

    /** Something has been typed since autofill last made an offer, so words come first. */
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
        autofill.addCell(pasteBesideChips, PIN_DP)
        autofill.addCell(chips)
        pasteChip.background = widgets.pressable(widgets.palette.key, insetDp = 5)
        pasteChip.setPadding(context.px(16), 0, context.px(18), 0)
        pasteChip.compoundDrawablePadding = context.px(6)
        pasteChip.setCompoundDrawablesWithIntrinsicBounds(context.icon(R.drawable.key_clipboard, widgets.palette.accent), null, null, null)
        with(widgets) { pasteChip.onTap(::paste) }
        incognito.drawable.setTint(widgets.palette.accent)
        leaveMode.background = widgets.pressable(widgets.palette.accent, cornerDp = 12)
        leaveMode.setPadding(context.px(10), context.px(4), context.px(10), context.px(4))
        val middle = FrameLayout(context)
        listOf(words, notice, removal, autofill).forEach { middle.addView(it, MATCH_PARENT, MATCH_PARENT) }
        middle.addView(pasteChip, FrameLayout.LayoutParams(WRAP_CONTENT, MATCH_PARENT, Gravity.CENTER))
        addCell(menu, BAR_DP)
        addCell(incognito, BAR_DP)
        addCell(middle)
        addView(pins, WRAP_CONTENT, MATCH_PARENT)
        addCell(leaveMode, LEAVE_DP)
        choose()
    }

    fun show(scene: Scene?, state: State) {
        val newScene = scene !== this.scene
        if (state.bar != this.state.bar) doubted = null
        this.scene = scene
        this.state = state
        if (newScene) refreshPins()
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

    fun refreshPins() {
        val shown = tools.pinned().filter { it != Tool.EMOJI || scene?.page !in PAD_PAGES }.take(pinRoom).map { it to tools.isOn(it) }
        // A button that is replaced loses the finger on it, and a screen reader's focus.
        if (shown == pins.tag) return
        pins.tag = shown
        pins.removeAllViews()
        for ((tool, on) in shown) {
            val button = widgets.button(tool.icon, tool.title) { tools.use(tool) }
            button.isSelected = on
            if (on) button.drawable.setTint(widgets.palette.accent)
            pins.addCell(button, PIN_DP)
        }
    }

    /** Shows a password manager's suggestions in place of the words. */
    fun showAutofill(suggestions: List<View>) {
        chips.show(suggestions)
        // A browser moves between the fields of a form by restarting input, so a new offer is the only sign of a new field.
        writing = writing && suggestions.isEmpty()
    }

    /** Offers to paste a clip that was just copied. */
    fun showClip(offer: PasteOffer?) {
        if (offer == this.offer) return
        this.offer = offer
        val preview = offer?.text?.trim()?.take(CLIP_CHARS)?.replace('\n', ' ')
        pasteChip.text = preview ?: context.getString(R.string.edit_paste)
        pasteChip.contentDescription = preview?.let { context.getString(R.string.bar_paste, it) }
        choose()
    }

    override fun onMeasure(widthSpec: Int, heightSpec: Int) {
        val spare = MeasureSpec.getSize(widthSpec) - paddingLeft - paddingRight - context.px(BAR_DP + WORDS_DP)
        val room = (spare / context.px(PIN_DP)).coerceIn(1, MAX_PINS)
        if (room != pinRoom) {
            pinRoom = room
            refreshPins()
        }
        super.onMeasure(widthSpec, heightSpec)
    }

    override fun onInterceptTouchEvent(event: MotionEvent): Boolean {
        if (event.actionMasked == MotionEvent.ACTION_DOWN) {
            downY = event.y
            send(input("bar_touched"))
        }
        val swiped = event.actionMasked == MotionEvent.ACTION_MOVE && downY - event.y > context.px(SWIPE_DP)
        return (swiped && words.shows && state.bar.isNotEmpty()).also { if (it) tools.use(Tool.WORDS) }
    }

    private fun paste() = send(offer?.text?.let { input("text", "text" to it) } ?: input("editing", "key" to "paste"))

    private fun choose() {
        val message = state.preview ?: state.erasing?.let {
            if (it == 0) context.getString(R.string.bar_erase_nothing) else resources.getQuantityString(R.plurals.bar_erase_words, it, it)
        }
        if (message != null) notice.text = message
        val hasTools = scene?.page != PlainCore.PLAIN_PAGE
        val chosen = when {
            message != null -> notice
            doubted != null -> removal
            !chips.isEmpty && (!writing || state.bar.isEmpty()) -> autofill
            offer != null && hasTools -> pasteChip
            Bridge.withheld -> notice.apply { setText(R.string.bar_crashed) }
            else -> words
        }
        for (view in arrayOf(notice, removal, autofill, pasteChip, words)) view.shows = view === chosen
        // Autofill's suggestions would lie above the choices of a long press on the top row.
        chips.visibility = if (state.popup.isEmpty()) VISIBLE else INVISIBLE
        pasteBesideChips.shows = offer != null && hasTools
        incognito.shows = scene?.isIncognito == true
        menu.shows = hasTools && !incognito.shows
        leaveMode.shows = scene?.isUnusualMode == true && doubted == null
        pins.shows = hasTools && scene?.isUnusualMode != true && doubted == null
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
}
