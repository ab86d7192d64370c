package dev.deft.keyboard

import android.graphics.Rect
import android.os.Build
import android.view.View
import android.view.ViewGroup.LayoutParams.MATCH_PARENT
import android.view.ViewGroup.LayoutParams.WRAP_CONTENT
import android.view.WindowInsets
import android.widget.FrameLayout
import dev.deft.keyboard.app.Placement
import dev.deft.keyboard.app.posture

/** The margin below the last row, in dp. */
private const val FOOT_DP = 4

/** A view that covers the bar, and on most pages all keys but the last row. */
internal interface Panel {
    val view: View

    /** The panel has just been opened. */
    fun opened() = refresh()

    /** What the storage holds has changed. */
    fun refresh() {}

    fun show(state: State) {}
}

/** What system bars and cutouts cover of the keyboard's window. Before Android 15 the system keeps the window clear of them. */
@NewerApi
internal fun WindowInsets.covered(): Rect {
    if (Build.VERSION.SDK_INT < Build.VERSION_CODES.VANILLA_ICE_CREAM) return Rect()
    return getInsets(WindowInsets.Type.systemBars() or WindowInsets.Type.displayCutout()).run { Rect(left, top, right, bottom) }
}

/** The whole keyboard: the bar, the keys, and the panel of the page if it has one. */
internal class InputView(private val service: DeftService, val palette: Palette) : FrameLayout(service) {
    private val session = service.session
    private val tools = Tools(service)
    val widgets = Widgets(context, palette) { giveFeedback("key", service.storage.settings) }
    private val emoji = EmojiSource(service.storage, session)

    val bar = BarView(widgets, tools, session::send)
    val keys = KeysView(context, palette, session::send)
    private val search by lazy { EmojiSearch(widgets, emoji, tools::open) }
    private val panels = mapOf(
        "emoji" to lazy { EmojiPanel(widgets, emoji, tools::open) },
        "clipboard" to lazy { ClipboardPanel(widgets, service, tools::open) },
        "tools" to lazy { ToolsPanel(widgets, tools) { bar.pinRoom } },
        "modes" to lazy { ModesPanel(widgets, tools, service.storage) },
        "words" to lazy { WordsPanel(widgets, session::send) },
    )
    private var panel: Panel? = null
    private var room: Pair<Int, Int>? = null
    private var placement = Placement.of(context, service.storage.settings)
    private var systemBars = Rect()

    /** False while a hardware keyboard is in use. The keys then show only with a panel, for editing, or as the chart of chords. */
    var keysWanted = true
        set(value) {
            field = value
            show(keys.scene, keys.state)
        }

    init {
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
        bar.show(scene, state)
        if (newScene && scene != null) alignBar(scene)
        val next = if (state.query != null) search else panels[scene?.page]?.value
        if (next !== panel) {
            removeView(panel?.view)
            panel = next
            // Key previews rise over the search too; other panels must lie above the keys to take their touches.
            next?.let { addView(it.view, if (it is EmojiSearch) indexOfChild(keys) else -1) }
            next?.opened()
        }
        next?.show(state)
        if (next != null && (newScene || next.view.layoutParams.height == MATCH_PARENT)) {
            val covered = if (next is EmojiSearch) 0f else scene?.keys?.minOfOrNull { it.rect.top } ?: 0f
            next.view.layoutParams = LayoutParams(MATCH_PARENT, context.px(BAR_DP + covered))
        }
        bar.visibility = if (next == null) VISIBLE else INVISIBLE
        keys.shows = keysWanted || next != null || scene?.chords == true || scene?.page == "editing"
    }

    /** What the storage holds, or which tools there are, has changed. */
    fun refresh() {
        panel?.refresh()
        bar.refreshPins()
    }

    fun place(placement: Placement) {
        this.placement = placement
        if (placement.floats) background = null else setBackgroundColor(palette.background)
        pad()
    }

    override fun onApplyWindowInsets(insets: WindowInsets): WindowInsets {
        systemBars = insets.covered()
        pad()
        return insets
    }

    override fun onMeasure(widthSpec: Int, heightSpec: Int) {
        val now = MeasureSpec.getSize(widthSpec) - paddingLeft - paddingRight to resources.configuration.screenHeightDp
        if (now != room && service.view === this) {
            room = now
            session.resize(now.first / keys.dp, now.second, context.posture())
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

    /** The [Stage] draws the ground of a floating keyboard, and keeps it clear of the system's bars. */
    private fun pad() = with(systemBars) {
        if (placement.floats) setPadding(0, 0, 0, 0) else setPadding(left, 0, right, bottom + context.px(FOOT_DP + placement.gapDp))
    }
}
