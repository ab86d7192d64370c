package dev.deft.keyboard

import android.graphics.Paint
import dev.deft.keyboard.app.Storage
import org.json.JSONArray

/** An emoji that this device can draw. [tones] holds its five skin tones, or nothing. */
internal class Emoji(val group: Int, val text: String, val tones: List<String>)

/** The emoji that the panel and the search show, and what a tap on one does. */
internal class EmojiSource(private val storage: Storage, private val session: Session) {
    /** All emoji by their text, in Unicode's order. Empty until [load] has called back. */
    val all: Map<String, Emoji> get() = catalogue.orEmpty()

    val recent: List<String> get() = storage.recentEmoji

    /** Calls [done] once [all] is there. Asking the font about each emoji takes too long for the main thread. */
    fun load(done: () -> Unit) {
        if (catalogue != null) return done()
        storage.inBackground({ catalogue ?: runCatching(::drawable).getOrNull() }) {
            catalogue = it
            done()
        }
    }

    /** The emoji in the skin tone that was last chosen. */
    fun toned(emoji: Emoji) = emoji.tones.getOrElse(storage.settings.number("skin_tone") - 1) { emoji.text }

    fun chooseTone(tone: Int) = storage.set("skin_tone", tone)

    fun enter(text: String) {
        session.send(input("text", "text" to text))
        if (session.scene?.learns == true) storage.noteEmoji(text)
    }

    private fun drawable(): Map<String, Emoji> {
        val paint = Paint()
        val entries = JSONArray(String(Bridge.emoji()))
        return List(entries.length(), entries::getJSONObject).filter { paint.hasGlyph(it.getString("text")) }.map {
            val tones = it.getString("tones").split(' ')
            Emoji(it.getInt("group"), it.getString("text"), if (paint.hasGlyph(tones[0])) tones else emptyList())
        }.associateBy { it.text }
    }

    private companion object {
        /** Kept for the life of the process, since the view is made anew at each rotation. */
        @Volatile
        var catalogue: Map<String, Emoji>? = null
    }
}
