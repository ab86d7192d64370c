package dev.deft.checks

import android.app.Activity
import android.graphics.PointF
import android.widget.TextView
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertTrue
import org.junit.Assume.assumeTrue
import org.junit.Before
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.Robolectric
import org.robolectric.RobolectricTestRunner
import org.robolectric.RuntimeEnvironment
import org.robolectric.annotation.Config
import java.util.Random

/** The simulated finger's deviation, in key sizes: about one tap in ten lands on another key. */
private const val SPREAD_KEYS = 0.25f

/** Floors for the share of words that end up right. They catch a broken build; the lab measures accuracy. */
private const val MIN_PERCENT_RIGHT = 90
private const val MIN_POINTS_GAINED = 10

/** Model-written. */
private val SENTENCES = listOf(
    "we should meet at the station before the train leaves",
    "please send me the address when you get home",
    "the weather was nice so we walked along the river",
    "thank you for the lovely dinner last night",
    "can you bring some bread and milk on your way back",
    "my brother will call you about the tickets tomorrow",
)

/** The APK's own dex, resources and packs, used as a person would. Only the library is the desktop's build. */
@RunWith(RobolectricTestRunner::class)
@Config(sdk = [35])
class ShippedTest {
    @Before
    fun switchOn() = ShippedPhone.switchOn()

    private fun <T> process(use: ShippedPhone.() -> T): T = ShippedPhone().use { it.open().use() }

    @Test
    fun theClassesAreThoseThatR8Left() {
        assertFalse(shippedClass<Any>("DeftService").annotations.any { it is Metadata })
        assertTrue("R8 drops this annotation", runCatching { shippedClass<Any>("NewerApi") }.exceptionOrNull() is ClassNotFoundException)
    }

    @Test
    fun bothActivitiesOpen() {
        for ((name, row) in listOf("app.SetupActivity" to "Settings", "app.SettingsActivity" to "Learned words")) {
            val activity = Robolectric.buildActivity(shippedClass<Activity>(name)).setup().get()
            settle()
            val texts = shownViews(activity.window.decorView).filterIsInstance<TextView>().map { it.text.toString() }
            assertTrue("$name shows $texts", row in texts && "Something needs your attention" !in texts)
        }
    }

    @Test
    fun correctsSimulatedTaps() = process {
        val random = Random(1)
        val letter = keys.getValue("g")
        fun miss(size: Float) = random.nextGaussian().toFloat() * SPREAD_KEYS * size

        // Above the letters is the bar, where a tap would pick a word.
        fun tap(key: Char) = centre(key).takeIf { key != ' ' }?.apply {
            set(x + miss(letter.width()), maxOf(y + miss(letter.height()), keys.getValue("q").top + 1))
        }
        assertCorrects("simulated", SENTENCES.map { RecordedTaps.Trial(wordsOf(it), "$it ".map(::tap)) })
    }

    @Test
    fun correctsRealRecordedTaps() {
        val folder = given("recordedTaps")
        if (!folder.isDirectory) println("No real taps were typed: there is no set in $folder. DEFT_RECORDED_TAPS can name one.")
        assumeTrue(folder.isDirectory)
        process { assertCorrects("real", RecordedTaps(folder, keys).trials) }
    }

    @Test
    fun picksFromTheBar() = process { assertEquals("good morning all", type("good morn").pick("morning").type("all").text) }

    @Test
    fun glides() = process { assertEquals("hello world", glide("hello").glide("world").text.trim()) }

    @Test
    fun backspaceUndoesACorrection() = process {
        assertEquals("thank ", type("thaml ").text)
        assertEquals("thaml", type("⌫").text.trim())
    }

    @Test
    fun aLearnedWordIsThereAfterARestart() {
        process { type("zorblat").pick("zorblat") }
        process { assertEquals("zorblat", type("zorb").pick("zorblat").text.trim()) }
        // It came from the disk, and not from anything that outlived the process.
        assertTrue(RuntimeEnvironment.getApplication().noBackupFilesDir.deleteRecursively())
        process { assertFalse("zorblat" in type("zorb").suggestions()) }
    }

    private fun ShippedPhone.assertCorrects(kind: String, trials: List<RecordedTaps.Trial>) {
        val words = trials.sumOf { it.words.size }
        fun percentRight(texts: List<String>) = 100.0 * trials.zip(texts) { trial, text -> trial.wordsIn(text) }.sum() / words

        val asTapped = percentRight(trials.map { trial -> trial.taps.joinToString("") { it?.let { nearestLetter(it) } ?: " " } })
        val texts = trials.map { trial -> open().apply { trial.taps.forEach { tap(it ?: centre(' ')) } }.text }
        val corrected = percentRight(texts)
        println("%d words of %s taps: %.1f%% right, and %.1f%% as tapped".format(words, kind, corrected, asTapped))
        assertTrue(texts.joinToString("\n"), corrected >= MIN_PERCENT_RIGHT && corrected - asTapped >= MIN_POINTS_GAINED)
    }

    private fun ShippedPhone.nearestLetter(tap: PointF) = ('a'..'z').map(Char::toString).minBy {
        val key = keys.getValue(it)
        PointF.length((tap.x - key.centerX()) / key.width(), (tap.y - key.centerY()) / key.height())
    }
}
