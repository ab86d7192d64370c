package dev.deft.checks

import android.graphics.PointF
import android.graphics.RectF
import com.alibaba.fastjson.JSON
import com.alibaba.fastjson.JSONArray
import com.alibaba.fastjson.JSONObject
import java.io.File

/** A set folder of the lab (see docs/lab.md) with taps on a QWERTY layout, moved onto the letters of [keys]. */
class RecordedTaps(folder: File, private val keys: Map<String, RectF>) {
    /** A sentence that someone meant to type. A tap that is null was on the space bar. */
    class Trial(val words: List<String>, val taps: List<PointF?>) {
        /** How many of its words [text] holds. Their places are left aside, since one split word would shift the rest. */
        fun wordsIn(text: String): Int = wordsOf(text).toMutableList().let { left -> words.count(left::remove) }
    }

    private val recordedKeys = JSON.parseObject(folder.resolve("layout.json").readText()).getJSONArray("keys")
        .map { it as JSONObject }
        .filter { it.getString("label").all(Char::isLetter) }

    val trials: List<Trial> = folder.resolve("trials.jsonl").readLines().map(JSON::parseObject).map { trial ->
        val taps = trial.getJSONArray("touches").map { if (it == " ") null else move(it as JSONArray) }
        Trial(wordsOf(trial.getString("text")), taps)
    }

    /** The tap keeps its offset from the nearest letter, in key sizes. */
    private fun move(tap: JSONArray): PointF {
        fun offset(key: JSONObject) =
            PointF((tap.getFloat(0) - key.getFloat("x")) / key.getFloat("w"), (tap.getFloat(1) - key.getFloat("y")) / key.getFloat("h"))
        val nearest = recordedKeys.minBy { offset(it).length() }
        val key = keys.getValue(nearest.getString("label"))
        return offset(nearest).run { PointF(key.centerX() + x * key.width(), key.centerY() + y * key.height()) }
    }
}

/** The words of a text, without the capitals and apostrophes that nobody taps. */
fun wordsOf(text: String): List<String> = text.lowercase().split(' ').map { it.filter(Char::isLetter) }.filter(String::isNotEmpty)
