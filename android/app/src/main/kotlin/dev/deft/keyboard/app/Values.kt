package dev.deft.keyboard.app

import org.json.JSONArray
import org.json.JSONObject

/** The settings at one moment. Keys, defaults and ranges are those of `Settings` in the Rust engine. */
class Settings internal constructor(private val json: JSONObject) {
    fun flag(key: String): Boolean = json.optBoolean(key)

    fun number(key: String): Int = json.optInt(key)

    fun text(key: String): String = if (json.isNull(key)) "" else json.optString(key)

    fun texts(key: String): List<String> = json.strings(key)

    /** What was chosen for one posture alone. */
    internal fun placement(posture: String): JSONObject = json.optJSONObject("placements")?.optJSONObject(posture) ?: JSONObject()
}

/** A language that can be typed, named in itself. */
data class Language(val code: String, val name: String, val imported: Boolean = false, val unreadable: Boolean = false) {
    internal constructor(json: JSONObject) :
        this(json.getString("code"), json.getString("name"), json.getBoolean("imported"), json.optBoolean("unreadable"))
}

/** One piece of copied text. */
data class Clip(val text: String, val pinned: Boolean)

/** How a request to [Storage] ended. */
internal sealed interface Outcome {
    class Done(val answer: JSONObject) : Outcome

    /** Nothing was changed. [lines] names the bad lines of a file; [canSkip] says that it has good ones too. */
    class Failed(val message: String, val lines: List<String> = emptyList(), val canSkip: Boolean = false) : Outcome
}

/** A request as the engine's `Request` spells it. */
internal fun request(name: String, vararg arguments: Pair<String, Any?>): JSONObject = JSONObject(mapOf("do" to name, *arguments))

internal fun JSONObject.strings(key: String): List<String> = list(key, JSONArray::getString)

internal fun JSONObject.objects(key: String): List<JSONObject> = list(key, JSONArray::getJSONObject)

private fun <T> JSONObject.list(key: String, item: JSONArray.(Int) -> T): List<T> {
    val array = optJSONArray(key) ?: return emptyList()
    return List(array.length()) { array.item(it) }
}
