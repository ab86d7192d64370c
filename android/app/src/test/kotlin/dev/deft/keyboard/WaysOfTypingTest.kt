package dev.deft.keyboard

import android.graphics.PointF
import android.text.InputType
import android.view.KeyEvent
import android.view.accessibility.AccessibilityEvent
import org.junit.Assert.assertEquals
import org.junit.Assert.assertNotEquals
import org.junit.Assert.assertTrue
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner
import org.robolectric.Shadows.shadowOf

/** Gliding, and the elastic, eyes-free and chord modes. */
@RunWith(RobolectricTestRunner::class)
internal class WaysOfTypingTest {
    @get:Rule val phone = Phone()

    private fun switchTo(mode: String) {
        phone.use("Ways to type")
        phone.press(mode)
    }

    private fun stroke(from: PointF, dx: Int, dy: Int = 0) {
        phone.down(from)
        phone.slide(from.moved(dx, dy))
        phone.up()
    }

    private fun vibration() = shadowOf(phone.view).lastHapticFeedbackPerformed()

    /** The pads, counted from 0, that the chart shows for a letter or a role. */
    private fun padsOf(name: String): List<Int> {
        val pads = phone.scene.keys.first { it.isChart && (it.face.role ?: it.face.label) == name }.pads
        return (0..4).filter { pads shr it and 1 != 0 }
    }

    @Test
    fun aGlideWritesAWordAndShowsItOnTheWay() {
        phone.open().trace("hello")
        phone.idle(100)
        phone.slide(phone.at("o").moved(1))
        phone.find("hello")
        assertEquals("", phone.text)
        phone.up()
        phone.trace("world")
        phone.up()
        assertEquals("hello world", phone.text.trim())
        assertTrue(phone.suggestions.size > 1)
        assertEquals("hello", phone.type("⌫").text.trim())
    }

    @Test
    fun aGlideLeavesATrailThatFades() {
        val (x, y) = phone.open().key("g").rect.run { phone.service.px(right) to phone.service.px(centerY() + BAR_DP) }
        fun betweenKeys() = phone.picture().getPixel(x, y)
        val bare = betweenKeys()
        phone.trace("sj")
        assertNotEquals(bare, betweenKeys())
        phone.up()
        phone.idle(600)
        assertEquals(bare, betweenKeys())
    }

    @Test
    fun withGlidingOffASlideTypesOneLetter() {
        phone.open().set("glide", false).trace("hello")
        phone.up()
        assertEquals("o", phone.text)
    }

    @Test
    fun thumbsThatSmearAndOverlapAreNoGlide() {
        phone.open().down(phone.at("t"), 0)
        phone.slide(phone.at("t").moved(-50), 0)
        phone.down(phone.at("o"), 1)
        phone.up(0)
        phone.up(1)
        assertEquals("to", phone.text)
    }

    @Test
    fun elasticModeFindsAWordWhoseEveryTapMissed() {
        phone.open()
        switchTo("Elastic")
        phone.type("rjnw")
        stroke(phone.at("d"), 180)
        assertEquals("the ", phone.text)
    }

    @Test
    @Suppress("DEPRECATION")
    fun theBlankSurfaceReadsOffsetsAndItsStrokesAreFeltAndSpoken() {
        val places = "hello".map { phone.open().at("$it").moved(-35, 40) }
        switchTo("Eyes-free")
        assertEquals(listOf("blank"), phone.scene.keys.map { it.face.role })
        phone.startScreenReader()
        places.forEach(phone::tap)
        val tapped = vibration()
        stroke(PointF(100f, 100f), 180)
        val ended = vibration()
        assertEquals("hello ", phone.text)
        assertEquals(listOf("hello"), phone.spoken(AccessibilityEvent.TYPE_ANNOUNCEMENT))
        stroke(PointF(300f, 100f), -180)
        assertEquals("", phone.text)
        assertEquals(3, setOf(tapped, ended, vibration()).size)
    }

    @Test
    fun theBlankSurfaceLeadsToSymbolsAndTakesAScreenReadersTouches() {
        val places = "hello".map { phone.open().at("$it") }
        switchTo("Eyes-free")
        phone.startScreenReader()
        places.forEach { phone.explore(it) }
        phone.explore(PointF(100f, 100f), PointF(200f, 100f), PointF(300f, 100f))
        stroke(PointF(200f, 200f), 0, -120)
        phone.type("5").tap("letters")
        assertEquals("hello 5" to "blank", phone.text to phone.scene.page)
    }

    @Test
    fun chordsFromTheChartAreEnteredOnRelease() {
        phone.open()
        switchTo("Chords")
        assertEquals(31, phone.scene.keys.count { it.isChart })
        val pads = phone.scene.keys.filter { it.face.role == "pad" }.map { PointF(it.rect.centerX(), it.rect.centerY()) }
        for (name in listOf("q", "u", "i", "x", "backspace", "z", "space_icon")) {
            val before = phone.text
            padsOf(name).forEach { phone.down(pads[it], it) }
            padsOf(name).drop(1).forEach { phone.up(it) }
            assertEquals(before, phone.text)
            phone.up(padsOf(name).first())
        }
        assertEquals("quiz ", phone.text)
        assertEquals(0, phone.set("chord_chart", false).scene.keys.count { it.isChart })
    }

    @Test
    fun fiveHardwareKeysAreChordPads() {
        val codes = listOf(KeyEvent.KEYCODE_SPACE, KeyEvent.KEYCODE_J, KeyEvent.KEYCODE_K, KeyEvent.KEYCODE_L, KeyEvent.KEYCODE_SEMICOLON)
        phone.open().set("mode", "chord")
        for (name in listOf("y", "e", "s", "space_icon")) {
            for (down in listOf(true, false)) padsOf(name).forEach { assertTrue(phone.hardware(codes[it], down)) }
        }
        assertEquals("yes ", phone.text)
    }

    @Test
    fun eachUnusualWayShowsTheWayBack() {
        phone.open()
        for (mode in listOf("Elastic", "Eyes-free", "Chords")) {
            switchTo(mode)
            phone.press("Back to normal")
            assertEquals("tap" to "letters", phone.storage.settings.text("mode") to phone.scene.page)
            assertTrue(phone.findAll("Back to normal").isEmpty())
        }
    }

    @Test
    fun aPasswordIsTypedOnOrdinaryKeysInEveryMode() {
        for (mode in listOf("elastic", "relative", "chord")) {
            phone.open(inputType = InputType.TYPE_CLASS_TEXT or InputType.TYPE_TEXT_VARIATION_PASSWORD).set("mode", mode)
            assertEquals("rjnw", phone.type("rjnw").text)
        }
    }
}
