package dev.deft.keyboard

import android.annotation.TargetApi
import android.graphics.Rect
import android.os.Build
import android.os.Bundle
import android.view.MotionEvent
import android.view.accessibility.AccessibilityEvent
import android.view.accessibility.AccessibilityManager
import android.view.accessibility.AccessibilityNodeInfo
import android.view.accessibility.AccessibilityNodeInfo.AccessibilityAction
import android.view.accessibility.AccessibilityNodeProvider

/** The id of the action for a key's first long-press choice. It lies above all of Android's own ids. */
private const val FIRST_CHOICE = 0x7E000000

/** Presents each key to a screen reader as a view of its own, whose id is its index in the scene. */
internal class KeysAccessibility(private val view: KeysView) : AccessibilityNodeProvider() {
    private val manager = view.context.getSystemService(AccessibilityManager::class.java)
    private val keys get() = view.scene?.keys.orEmpty()
    private var focused: Int? = null
    private var hovered: Int? = null

    /** From Android 10 a key is marked as one, and the screen reader clicks it when the finger lifts. */
    private val readerTypesOnLift = Build.VERSION.SDK_INT >= Build.VERSION_CODES.Q

    /** Whether this hover event is a finger under a screen reader, and no mouse or pen. */
    fun isExploring(event: MotionEvent) = manager.isTouchExplorationEnabled &&
        event.getToolType(0) != MotionEvent.TOOL_TYPE_MOUSE &&
        event.getToolType(0) != MotionEvent.TOOL_TYPE_STYLUS

    /** A finger that slides off the keys also ends its hover, which must not count as lifting. */
    fun isInside(event: MotionEvent) = event.x > 0 && event.y > 0 && event.x < view.width && event.y < view.height

    fun hover(event: MotionEvent): Boolean {
        val under = keys.indexOfFirst { it.rect.contains(event.x / view.dp, event.y / view.dp) }.takeIf { it >= 0 && isInside(event) }
        val lifted = event.actionMasked == MotionEvent.ACTION_HOVER_EXIT
        val next = under.takeUnless { lifted }
        if (next != hovered) {
            next?.let { tell(it, AccessibilityEvent.TYPE_VIEW_HOVER_ENTER) }
            hovered?.let { tell(it, AccessibilityEvent.TYPE_VIEW_HOVER_EXIT) }
            hovered = next
        }
        if (lifted && under != null && !readerTypesOnLift && typesOnLift(keys[under])) view.send(input("press", "key" to under))
        return true
    }

    /** Ids now name other keys, so the one under the finger is news whatever its id. */
    fun pageChanged() {
        hovered = null
    }

    fun keysChanged() = tell(HOST_VIEW_ID, AccessibilityEvent.TYPE_WINDOW_CONTENT_CHANGED)

    // The constructors that replace `obtain` need Android 11.
    @Suppress("DEPRECATION")
    override fun createAccessibilityNodeInfo(id: Int): AccessibilityNodeInfo? {
        if (id == HOST_VIEW_ID) {
            return AccessibilityNodeInfo.obtain(view).also { node ->
                view.onInitializeAccessibilityNodeInfo(node)
                keys.indices.forEach { node.addChild(view, it) }
            }
        }
        val key = keys.getOrNull(id) ?: return null
        return AccessibilityNodeInfo.obtain(view, id).apply {
            setParent(view)
            packageName = view.context.packageName
            className = "android.inputmethodservice.Keyboard\$Key"
            contentDescription = spoken(key)
            setBoundsInScreen(onScreen(key))
            isEnabled = true
            isVisibleToUser = true
            isFocusable = true
            isClickable = true
            isAccessibilityFocused = id == focused
            addAction(AccessibilityAction.ACTION_CLICK)
            if (id == focused) addAction(AccessibilityAction.ACTION_CLEAR_ACCESSIBILITY_FOCUS)
            if (id != focused) addAction(AccessibilityAction.ACTION_ACCESSIBILITY_FOCUS)
            isLongClickable = key.choices.isNotEmpty() || key.face.role == "shift"
            if (isLongClickable) addAction(AccessibilityAction.ACTION_LONG_CLICK)
            key.choices.forEachIndexed { index, face ->
                addAction(AccessibilityAction(FIRST_CHOICE + index, face.spoken(view.context, view.state)))
            }
            if (readerTypesOnLift && typesOnLift(key)) markAsKey(this)
        }
    }

    override fun performAction(id: Int, action: Int, arguments: Bundle?): Boolean {
        if (id == HOST_VIEW_ID) return view.performAccessibilityAction(action, arguments)
        val key = keys.getOrNull(id) ?: return false
        val choice = action - FIRST_CHOICE
        when (action) {
            AccessibilityNodeInfo.ACTION_CLICK -> view.send(input("press", "key" to id))

            AccessibilityNodeInfo.ACTION_LONG_CLICK -> view.send(input("long_press", "key" to id))

            in FIRST_CHOICE until FIRST_CHOICE + key.choices.size -> view.send(input("press", "key" to id, "choice" to choice))

            AccessibilityNodeInfo.ACTION_ACCESSIBILITY_FOCUS -> {
                focused = id
                tell(id, AccessibilityEvent.TYPE_VIEW_ACCESSIBILITY_FOCUSED)
            }

            AccessibilityNodeInfo.ACTION_CLEAR_ACCESSIBILITY_FOCUS -> {
                if (focused == id) focused = null
                tell(id, AccessibilityEvent.TYPE_VIEW_ACCESSIBILITY_FOCUS_CLEARED)
            }

            else -> return false
        }
        view.invalidate()
        return true
    }

    private fun typesOnLift(key: Key) = key.face.role(view.state)?.isDeliberate != true

    private fun spoken(key: Key): String {
        view.state.correction?.takeIf { key.face.role == "space" }?.let { return view.context.getString(R.string.key_space_corrects, it) }
        val name = key.face.spoken(view.context, view.state)
        if (!key.isChart) return name
        val pads = (0 until Int.SIZE_BITS).filter { key.pads shr it and 1 != 0 }.joinToString(" ") { "${it + 1}" }
        return view.context.getString(R.string.key_chord, name, pads)
    }

    @NewerApi
    @TargetApi(Build.VERSION_CODES.Q)
    private fun markAsKey(node: AccessibilityNodeInfo) {
        node.isTextEntryKey = true
    }

    private fun onScreen(key: Key): Rect {
        val (x, y) = IntArray(2).also(view::getLocationOnScreen)
        fun px(dp: Float) = (dp * view.dp).toInt()
        return Rect(x + px(key.rect.left), y + px(key.rect.top), x + px(key.rect.right), y + px(key.rect.bottom))
    }

    @Suppress("DEPRECATION")
    private fun tell(id: Int, type: Int) {
        if (!manager.isEnabled) return
        val event = AccessibilityEvent.obtain(type).apply {
            packageName = view.context.packageName
            contentDescription = keys.getOrNull(id)?.let(::spoken)
            isEnabled = true
            if (id == HOST_VIEW_ID) contentChangeTypes = AccessibilityEvent.CONTENT_CHANGE_TYPE_SUBTREE
            setSource(view, id)
        }
        view.parent?.requestSendAccessibilityEvent(view, event)
    }
}
