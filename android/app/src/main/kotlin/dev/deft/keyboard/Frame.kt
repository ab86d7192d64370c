package dev.deft.keyboard

import android.graphics.RectF
import dev.deft.keyboard.app.objects
import dev.deft.keyboard.app.strings
import org.json.JSONObject

// The engine's `surface` documents these fields, in protocol.rs and scene.rs. Lengths are in dp.

/** The answer to one request. [scene] and [state] are null while they are unchanged. */
internal class Frame(json: JSONObject) {
    val expects: String = json.optString("expects")
    val edits = json.objects("edits")
    val reread = json.optBoolean("reread")
    val wantsSelection = json.optBoolean("wants_selection")
    val correction = json.optJSONObject("correction")?.let(::Correction)
    val more = json.optBoolean("more")
    val commands = json.objects("commands")
    val feedback = json.text("feedback")
    val speak = json.text("speak")
    val wakeMs = json.number("wake_ms")
    val scene = json.optJSONObject("scene")?.let(::Scene)
    val state = json.optJSONObject("view")?.let(::State)
}

/** A word that the edits put in place of the typed one, at the offset [start] if that is known. */
internal class Correction(json: JSONObject) {
    val typed: String = json.getString("typed")
    val entered: String = json.getString("entered")
    val start = json.number("start")
}

/** The keys of a page. */
internal class Scene(json: JSONObject) {
    val page: String = json.getString("page")
    val height = json.float("height")
    val learns = json.optBoolean("learns")
    val isIncognito = json.optBoolean("incognito")
    val isSecret = json.optBoolean("secret")
    val isUnusualMode = json.optBoolean("unusual_mode")
    val takesHardwareKeys = json.optBoolean("takes_hardware_keys")
    val chords = json.optBoolean("chords")
    val keys = json.objects("keys").map(::Key)
}

/** What a key or a long-press choice shows. [role] is null for one that only enters its label. */
internal class Face(json: JSONObject) {
    val label: String = json.optString("label")
    private val upper = json.text("upper") ?: label
    val role = json.text("role")

    fun label(state: State) = if (state.shift == "off") label else upper
}

internal class Key(json: JSONObject) {
    val rect = json.rect()
    val face = Face(json.getJSONObject("face"))
    val hint = json.text("hint")
    val choices = json.objects("choices").map(::Face)
    val pads = json.optInt("pads")
    val isChart = json.optBoolean("chart")
    val isMuted = json.optBoolean("muted")
}

/** One choice of an open long press. */
internal class Cell(json: JSONObject) {
    val rect = json.rect()
    val face = Face(json.getJSONObject("face"))
    val selected = json.getBoolean("selected")
}

/** A suggestion. [index] is its rank, not its place in the bar. */
internal data class Slot(val index: Int, val text: String, val typed: Boolean, val marked: Boolean)

/** Everything that is drawn over the scene. */
internal class State(json: JSONObject = JSONObject()) {
    val shift: String = json.optString("shift", "off")
    val pressed = json.optJSONArray("pressed")?.let { IntArray(it.length(), it::getInt) } ?: IntArray(0)
    val peek = json.number("peek")
    val popup = json.objects("popup").map(::Cell).toTypedArray()
    val trail = json.number("trail")
    val chord = json.optInt("chord")
    val bar = json.objects("bar").mapIndexed { index, it ->
        Slot(index, it.getString("text"), it.getBoolean("typed"), it.getBoolean("marked"))
    }
    val emoji = json.text("emoji")
    val preview = json.text("preview")
    val selecting = json.optBoolean("selecting")
    val words = json.strings("words")
    val erasing = json.number("erasing")
    val query = json.optJSONObject("search")?.getString("query")
    val results = json.optJSONObject("search")?.strings("results").orEmpty()

    /** The word that space would put in place of the typed letters. */
    val correction get() = bar.find { it.marked && !it.typed }?.text?.takeIf { bar.any(Slot::typed) }
}

private fun JSONObject.text(key: String): String? = if (isNull(key)) null else getString(key)

private fun JSONObject.number(key: String): Int? = if (isNull(key)) null else getInt(key)

private fun JSONObject.float(key: String) = getDouble(key).toFloat()

private fun JSONObject.rect() = RectF(float("x"), float("y"), float("x") + float("w"), float("y") + float("h"))
