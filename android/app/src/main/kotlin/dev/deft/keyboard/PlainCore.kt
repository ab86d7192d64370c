package dev.deft.keyboard

import android.view.KeyEvent
import android.view.inputmethod.EditorInfo
import org.json.JSONArray
import org.json.JSONObject

/**
 * The keyboard of last resort, for when the native library is missing or keeps failing. It types every ASCII character as it
 * is hit, which is enough to get past a lock screen.
 */
internal class PlainCore : Core {
    private var width = 0.0
    private var rowHeight = ROW_DP
    private var page = 0
    private var shifted = false
    private var action: Int? = null
    private var keys = emptyList<Char>()
    private var scene = layOut()

    override fun handle(request: JSONObject): Frame {
        val frame = JSONObject()
        val pressed = JSONArray()
        val before = scene
        when (request.getString("type")) {
            "screen" -> {
                width = request.getDouble("width")
                rowHeight = minOf(ROW_DP, request.getDouble("height") / 8)
                scene = layOut()
            }

            "start" -> start(request)

            "down" -> keyAt(request.getJSONArray("sample"))?.let { key ->
                if (keys[key] != PAGE) pressed.put(key)
                press(keys[key], frame)
            }

            "press" -> keys.getOrNull(request.getInt("key"))?.let { press(it, frame) }

            "move" -> return Frame(frame)
        }
        if (scene !== before) frame.put("scene", scene)
        return Frame(frame.put("view", JSONObject().put("shift", if (shifted) "on" else "off").put("pressed", pressed)))
    }

    private fun start(request: JSONObject) {
        val options = request.getInt("ime_options")
        val standard = (options and EditorInfo.IME_MASK_ACTION).takeIf { it > EditorInfo.IME_ACTION_NONE }
        action = if (request.has("action_id")) request.getInt("action_id") else standard
        if (options and EditorInfo.IME_FLAG_NO_ENTER_ACTION != 0) action = null
        if (!request.getBoolean("restarting")) page = 0
        scene = layOut()
    }

    private fun press(key: Char, frame: JSONObject) {
        fun edit(type: String, name: String, value: Any) = frame.put("edits", JSONArray().put(input(type, name to value)))
        frame.put("feedback", "key")
        when (key) {
            SHIFT -> shifted = !shifted

            PAGE -> {
                page = (page + 1) % PAGES.size
                scene = layOut()
            }

            BACKSPACE -> edit("key", "code", KeyEvent.KEYCODE_DEL)

            ENTER -> action?.let { edit("action", "id", it) } ?: edit("key", "code", KeyEvent.KEYCODE_ENTER)

            else -> edit("insert", "text", (if (shifted) key.uppercaseChar() else key).toString()).also { shifted = false }
        }
    }

    private fun keyAt(sample: JSONArray): Int? = Scene(scene).keys
        .indexOfFirst { it.rect.contains(sample.getDouble(1).toFloat(), sample.getDouble(2).toFloat()) }
        .takeIf { it >= 0 }

    private fun layOut(): JSONObject {
        val rows = PAGES[page] + "$PAGE, .$ENTER"
        keys = rows.flatMap { it.toList() }
        val placed = JSONArray()
        rows.forEachIndexed { row, labels ->
            val unit = width / labels.sumOf(::units)
            var x = 0.0
            for (label in labels) {
                val w = unit * units(label)
                placed.put(JSONObject().put("x", x).put("y", row * rowHeight).put("w", w).put("h", rowHeight).put("face", face(label)))
                x += w
            }
        }
        return JSONObject().put("page", PLAIN_PAGE).put("height", rows.size * rowHeight).put("keys", placed)
    }

    private fun units(key: Char) = when (key) {
        ' ' -> 5.0
        in ROLES, PAGE -> 1.5
        else -> 1.0
    }

    private fun face(key: Char) = when (key) {
        PAGE -> JSONObject().put("role", NEXT_PAGE[page].first).put("label", NEXT_PAGE[page].second)
        in ROLES -> JSONObject().put("role", ROLES[key])
        else -> JSONObject().put("label", key.toString()).put("upper", key.uppercase())
    }

    companion object {
        /** The page's name, by which the bar knows that there are no panels to open. */
        const val PLAIN_PAGE = "plain"
        private const val ROW_DP = 56.0
        private const val SHIFT = '⇧'
        private const val BACKSPACE = '⌫'
        private const val ENTER = '⏎'
        private const val PAGE = '⎘'
        private val ROLES = mapOf(SHIFT to "shift", BACKSPACE to "backspace", ENTER to "enter", ' ' to "space")
        private val NEXT_PAGE = listOf("symbols" to "?123", "more_symbols" to "=\\<", "letters" to "ABC")
        private val PAGES = listOf(
            listOf("qwertyuiop", "asdfghjkl", "${SHIFT}zxcvbnm$BACKSPACE"),
            listOf("1234567890", "@#\$_&-+()/", "*\"':;!?$BACKSPACE"),
            listOf("1234567890", "~`|^={}\\", "%[]<>$BACKSPACE"),
        )
    }
}
