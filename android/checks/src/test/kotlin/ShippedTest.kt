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
private const val MIN_RIGHT = 0.9
private const val MIN_GAIN = 0.1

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
        fun tap(key: Char) = centre(key).apply { offset(miss(letter.width()), miss(letter.height())) }.takeIf { key != ' ' }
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
    fun picksFromTheBar() = process { assertEquals("good morning ", type("good morn").pick("morning").text) }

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
        process { assertEquals("zorblat ", type("zorb").pick("zorblat").text) }
        // It came from the disk, and not from anything that outlived the process.
        assertTrue(RuntimeEnvironment.getApplication().noBackupFilesDir.deleteRecursively())
        process { assertFalse("zorblat" in type("zorb").suggestions()) }
    }

    private fun ShippedPhone.assertCorrects(kind: String, trials: List<RecordedTaps.Trial>) {
        val letters = keys.filterKeys { it.length == 1 && it[0].isLetter() }
        fun under(tap: PointF) = letters.minBy { (_, key) -> PointF.length((tap.x - key.centerX()) / key.width(), (tap.y - key.centerY()) / key.height()) }.key
        fun share(result: (RecordedTaps.Trial) -> String) =
            trials.sumOf { trial -> trial.words.zip(wordsOf(result(trial))).count { it.first == it.second } }.toDouble() / trials.sumOf { it.words.size }

        val asTapped = share { trial -> trial.taps.joinToString("") { it?.let(::under) ?: " " } }
        val corrected = share { trial -> open().apply { trial.taps.forEach { tap(it ?: centre(' ')) } }.text }
        val report = "%d words of %s taps: %.1f%% right, and %.1f%% as tapped"
            .format(trials.sumOf { it.words.size }, kind, 100 * corrected, 100 * asTapped)
        println(report)
        assertTrue(report, corrected >= MIN_RIGHT && corrected - asTapped >= MIN_GAIN)
    }
}
