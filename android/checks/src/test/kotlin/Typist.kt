package dev.deft.checks

import com.alibaba.fastjson.JSON
import com.alibaba.fastjson.JSONObject
import java.util.Random

/** Starts a keyboard in [library] as the app does, with the English pack mapped from the APK, and types into an empty field. */
class Typist(private val library: Library) {
    val handle: Long
    val text = StringBuilder()

    /** The suggestions shown after each touch so far. */
    val bars = mutableListOf<List<String>>()

    private val random = Random(1)
    private var ms = 0L
    private var keys = emptyMap<String, JSONObject>()
    private var bar = emptyList<String>()

    init {
        val pack = Apk.entries.getValue("assets/packs/en.pack").payloadLocation
        library.call("app.UserNative.open", "${library.folder}/device")
        library.call("app.UserNative.addShipped", "en", library.apkDescriptor, pack.first, pack.size())
        store("do" to "load", "private" to "${library.folder}/private", "locales" to listOf("en"))
        handle = library.call("Bridge.create") as Long
        for (transfer in listOf(TAKE_SETTINGS, TAKE_USER_DATA)) library.call("Bridge.transfer", handle, transfer)
        send("screen", "width" to 400, "height" to 850)
        send("start", "input_type" to PLAIN_TEXT, "ime_options" to 0, "start" to 0, "end" to 0, "text" to read(), "restarting" to false)
    }

    /** Taps each character's key, missing its centre by a Gaussian whose deviation is [spread] key sizes. */
    fun tap(characters: String, spread: Double = 0.0) = characters.forEach { character ->
        val (x, y) = centre(character)
        val letter = keys.getValue("a")
        val at = listOf(
            x + random.nextGaussian() * spread * letter.getDouble("w"),
            y + random.nextGaussian() * spread * letter.getDouble("h"),
        )
        send("down", "sample" to sample(at))
        send("up", "sample" to sample(at))
        bars += bar
    }

    /** Slides in straight lines through the keys of [word]. */
    fun glide(word: String) {
        val corners = word.map(::centre)
        send("down", "sample" to sample(corners.first()))
        for ((from, to) in corners.zipWithNext()) {
            val steps = (1..GLIDE_STEPS).map { step -> from.zip(to) { a, b -> a + (b - a) * step / GLIDE_STEPS } }
            send("move", "samples" to steps.mapIndexed { i, at -> sample(at, REQUEST_MS - REQUEST_MS * (i + 1) / GLIDE_STEPS) })
        }
        send("up", "sample" to sample(corners.last()))
        bars += bar
    }

    private fun centre(character: Char): List<Double> {
        val key = keys.getValue(if (character == ' ') "space" else "$character")
        return listOf(key.getDouble("x") + key.getDouble("w") / 2, key.getDouble("y") + key.getDouble("h") / 2)
    }

    private fun sample(at: List<Double>, ageMs: Int = 0) = listOf(0, at[0], at[1], ageMs)

    private fun read() = mapOf("before" to text.takeLast(256).toString(), "after" to "", "selected" to 0)

    private fun store(vararg request: Pair<String, Any>) {
        val reply = JSON.parseObject(library.call("app.UserNative.run", JSON.toJSONBytes(request.toMap()), ByteArray(0)) as String)
        check("answer" in reply && reply.getJSONObject("state").getJSONArray("problems").isEmpty()) { "the storage failed: $reply" }
    }

    private fun send(type: String, vararg fields: Pair<String, Any>) {
        ms += REQUEST_MS
        val request = JSON.toJSONBytes(mapOf("type" to type, "ms" to ms, *fields))
        val frame = JSON.parseObject((library.call("Bridge.call", handle, request) as ByteArray).decodeToString())
        frame.getJSONObject("scene")?.let { scene ->
            keys =
                scene.objects("keys").associateBy { key -> key.getJSONObject("face").let { it.getString("role") ?: it.getString("label") } }
        }
        frame.getJSONObject("view")?.let { view -> bar = view.objects("bar").map { it.getString("text") } }
        val edits = frame.objects("edits").onEach(::edit)
        when {
            frame.getBooleanValue("reread") -> send("surroundings", "text" to read())
            frame.getBooleanValue("more") -> send("resume")
            edits.isNotEmpty() -> send("selection", "start" to text.length, "end" to text.length)
        }
    }

    private fun edit(change: JSONObject) {
        when (change.getString("type")) {
            "insert" -> text.append(change.getString("text"))
            "delete" -> text.setLength(text.length - change.getIntValue("before"))
        }
    }

    private fun JSONObject.objects(name: String) = getJSONArray(name).map { it as JSONObject }

    private companion object {
        /** Ordinals of the app's `Transfer`. */
        const val TAKE_SETTINGS = 0
        const val TAKE_USER_DATA = 1

        /** `InputType.TYPE_CLASS_TEXT` and `TYPE_TEXT_FLAG_AUTO_CORRECT`, with no automatic capitals. */
        const val PLAIN_TEXT = 0x8001

        /** The time between requests: about five taps a second. */
        const val REQUEST_MS = 70

        /** Samples between two keys of a glide. */
        const val GLIDE_STEPS = 7
    }
}
