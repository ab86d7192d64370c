package dev.deft.keyboard

import android.os.Build
import android.view.View
import android.view.ViewGroup.LayoutParams.MATCH_PARENT
import android.view.ViewGroup.LayoutParams.WRAP_CONTENT
import android.view.WindowInsets
import android.widget.FrameLayout

/** The margin below the last row, in dp. */
private const val FOOT_DP = 4

/** A view that covers the bar, and on most pages all keys but the last row. */
internal interface Panel {
    val view: View

    /** The panel has just been opened. */
    fun opened() = refresh()

    /** What the storage holds has changed. */
    fun refresh() {}
}

/** The whole keyboard: the bar, the keys, and the panel of the page if it has one. */
internal class InputView(private val service: DeftService, val palette: Palette) : FrameLayout(service) {
    private val session = service.session
    private val widgets = Widgets(context, palette) { giveFeedback("key", service.storage.settings) }
    private val emoji = EmojiSource(service.storage, session)

    val bar = BarView(widgets, session::send)
    val keys = KeysView(context, palette, session::send)
    private val search by lazy { EmojiSearch(widgets, emoji, ::open) }
    private val panels = mapOf(
        "emoji" to lazy { EmojiPanel(widgets, emoji, ::open) },
        "clipboard" to lazy { ClipboardPanel(widgets, service, ::open) },
        "tools" to lazy { ToolsPanel(widgets, service, ::open) },
    )
    private var panel: Panel? = null
    private var room: Pair<Int, Int>? = null

    /** False while a hardware keyboard is in use. The keys then show only with a panel or the chart of chords. */
    var keysWanted = true
        set(value) {
            field = value
            show(keys.scene, keys.state)
        }

    init {
        setBackgroundColor(palette.background)
        setPadding(0, 0, 0, context.px(FOOT_DP))
        // Layouts are the same whichever way the phone's language runs.
        layoutDirection = LAYOUT_DIRECTION_LTR
        // Key previews rise over the bar.
        clipChildren = false
        addView(bar, MATCH_PARENT, context.px(BAR_DP))
        addView(keys, LayoutParams(MATCH_PARENT, WRAP_CONTENT).apply { topMargin = context.px(BAR_DP) })
    }

    fun show(scene: Scene?, state: State) {
        val newScene = scene !== keys.scene
        keys.show(scene, state)
        bar.show(state, scene?.page)
        if (newScene && scene != null) alignBar(scene)
        val next = if (state.query != null) search else panels[scene?.page]?.value
        if (next !== panel) {
            removeView(panel?.view)
            panel = next
            // Key previews rise over the search too; other panels must lie above the keys to take their touches.
            next?.let { addView(it.view, if (it is EmojiSearch) indexOfChild(keys) else -1) }
            next?.opened()
        }
        if (next is EmojiSearch) next.show(state)
        if (next != null && (newScene || next.view.layoutParams.height == MATCH_PARENT)) {
            val covered = if (next is EmojiSearch) 0f else scene?.keys?.minOfOrNull { it.rect.top } ?: 0f
            next.view.layoutParams = LayoutParams(MATCH_PARENT, context.px(BAR_DP + covered))
        }
        bar.visibility = if (next == null) VISIBLE else INVISIBLE
        keys.shows = keysWanted || next != null || scene?.chords == true
    }

    fun refreshPanel() {
        panel?.refresh()
    }

    override fun onAttachedToWindow() {
        super.onAttachedToWindow()
        requestApplyInsets()
    }

    /** From Android 15 the window reaches under the system's bars and into cutouts. Before, the system keeps it clear of them. */
    @NewerApi
    override fun onApplyWindowInsets(insets: WindowInsets): WindowInsets {
        if (Build.VERSION.SDK_INT >= Build.VERSION_CODES.VANILLA_ICE_CREAM) {
            val clear = insets.getInsets(WindowInsets.Type.systemBars() or WindowInsets.Type.displayCutout())
            setPadding(clear.left, 0, clear.right, clear.bottom + context.px(FOOT_DP))
        }
        return insets
    }

    override fun onMeasure(widthSpec: Int, heightSpec: Int) {
        val now = MeasureSpec.getSize(widthSpec) - paddingLeft - paddingRight to resources.configuration.screenHeightDp
        if (now != room && service.view === this) {
            room = now
            session.resize(now.first / keys.dp, now.second)
        }
        super.onMeasure(widthSpec, heightSpec)
    }

    /** Keeps the suggestions above the keys, so that the thumb that reaches one-handed keys reaches them too. */
    private fun alignBar(scene: Scene) {
        val (beside, typing) = scene.keys.partition { it.face.role(keys.state)?.tone == Tone.BARE }
        if (beside.isEmpty()) return bar.setPadding(0, 0, 0, 0)
        val right = (room?.first ?: 0) - context.px(typing.maxOf { it.rect.right })
        bar.setPadding(context.px(typing.minOf { it.rect.left }), 0, maxOf(right, 0), 0)
    }

    private fun open(page: String) = session.send(input("open", "page" to page))
}
