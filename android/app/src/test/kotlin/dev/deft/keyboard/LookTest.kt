package dev.deft.keyboard

import android.graphics.Bitmap
import android.graphics.Canvas
import android.graphics.Color
import android.graphics.PointF
import android.os.Build
import android.text.InputType
import android.view.inputmethod.EditorInfo
import org.junit.Assert.assertEquals
import org.junit.Assert.assertTrue
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner
import org.robolectric.RuntimeEnvironment

private const val DRAWS = 30

/** The largest font size of Android 14. */
internal const val LARGEST_FONT = 2f

/** Draws every page, light and dark, upright and sideways, at the largest font size. The pictures go to `target/screenshots`. */
@RunWith(RobolectricTestRunner::class)
internal class LookTest {
    @get:Rule val phone = Phone()

    @Test
    fun lightUpright() = tour("light", UPRIGHT, "upright")

    @Test
    fun darkUpright() = tour("dark", UPRIGHT, "upright")

    @Test
    fun lightSideways() = tour("light", SIDEWAYS, "sideways")

    @Test
    fun darkSideways() = tour("dark", SIDEWAYS, "sideways")

    @Test
    fun drawingAKeyPressAllocatesNothing() {
        phone.open().down(phone.at("e"))
        for (wait in listOf(0L, 700L)) {
            phone.idle(wait)
            val keys = phone.view.keys
            val canvas = Canvas(phone.picture())
            // The least of several rounds leaves out what the JVM allocates while it links and compiles.
            assertEquals(0, List(DRAWS) { bytesAllocatedBy { keys.onDraw(canvas) } }.min() - List(DRAWS) { bytesAllocatedBy {} }.min())
        }
    }

    private val threads = Class.forName("java.lang.management.ManagementFactory").getMethod("getThreadMXBean").invoke(null)
    private val allocated = Class.forName("com.sun.management.ThreadMXBean").getMethod("getCurrentThreadAllocatedBytes")

    private inline fun bytesAllocatedBy(work: () -> Unit): Long {
        val before = allocated.invoke(threads) as Long
        work()
        return allocated.invoke(threads) as Long - before
    }

    private fun tour(theme: String, screen: String, way: String) = with(phone) {
        RuntimeEnvironment.setQualifiers(screen)
        RuntimeEnvironment.setFontScale(LARGEST_FONT)
        enableVoiceKeyboard()
        val seen = mutableListOf<Bitmap>()
        fun shot(name: String) {
            val picture = picture()
            assertTrue("$name looks like an earlier page", seen.none(picture::sameAs))
            val corner = picture.getPixel(picture.width - 1, picture.height - 1)
            assertEquals(name, name == "floating", corner == Color.TRANSPARENT)
            if (name != "floating") assertEquals(name, theme == "dark", Color.luminance(corner) < 0.1)
            seen += picture
            screenshot("keyboard-$name-$theme-$way-${Build.VERSION.SDK_INT}")
        }
        fun field(name: String, inputType: Int, action: Int) {
            open(inputType = inputType) { imeOptions = action }
            shot(name)
        }
        open("I just wanted to ", SENTENCES).set("theme", theme).type("thaml")
        shot("letters")
        down(at("e"))
        shot("preview")
        idle(700)
        shot("accents")
        up()
        open(inputType = SENTENCES).down(at("."))
        idle(700)
        shot("punctuation")
        up()
        open("that sounds ").trace("great")
        shot("glide")
        up()
        open().type("pizza").tap("symbols")
        shot("symbols")
        tap("more_symbols")
        shot("more-symbols")
        press("Emoji")
        shot("emoji")
        press("People")
        press("✋", 700)
        shot("skin-tones")
        open().press("Emoji")
        press("Search emoji")
        type("cat")
        shot("emoji-search")
        for (clip in listOf("12 Harbour Road, second floor. Ring twice, because the bell is not very loud.", "https://example.org/menu")) {
            copy(clip)
        }
        open().settle()
        shot("paste")
        press("Tools")
        shot("tools")
        press("Clipboard")
        press("Pin")
        shot("clipboard")
        type("⌫").open().use("Edit text")
        tap("select")
        shot("editing")
        open().type("com").use("More words")
        shot("words")
        open().use("Ways to type")
        shot("modes")
        open().service.session.send(input("long_press", "key" to scene.keys.indexOf(key("o"))))
        settle()
        shot("choices")
        field("password", InputType.TYPE_CLASS_TEXT or InputType.TYPE_TEXT_VARIATION_PASSWORD, EditorInfo.IME_ACTION_DONE)
        field("number", InputType.TYPE_CLASS_NUMBER, EditorInfo.IME_ACTION_NEXT)
        field("phone", InputType.TYPE_CLASS_PHONE, EditorInfo.IME_ACTION_DONE)
        field("date", InputType.TYPE_CLASS_DATETIME, EditorInfo.IME_ACTION_PREVIOUS)
        field("address", InputType.TYPE_CLASS_TEXT or InputType.TYPE_TEXT_VARIATION_URI, EditorInfo.IME_ACTION_GO)
        set("number_row", true).set("switch_key", true)
        field("mail", InputType.TYPE_CLASS_TEXT or InputType.TYPE_TEXT_VARIATION_EMAIL_ADDRESS, EditorInfo.IME_ACTION_SEND)
        set("number_row", false).set("switch_key", false).open()
        val places = "hello".map { at("$it") }
        for (form in listOf("right", "split", "floating")) {
            set("form", form)
            shot(form)
        }
        press("Tools")
        screenshot("keyboard-floating-tools-$theme-$way-${Build.VERSION.SDK_INT}")
        open()
        set("form", "full").set("mode", "relative")
        places.forEach(::tap)
        shot("relative")
        open().set("mode", "chord")
        val pads = scene.keys.filter { it.face.role == "pad" }.slice(1..2)
        pads.forEachIndexed { finger, pad -> down(PointF(pad.rect.centerX(), pad.rect.centerY()), finger) }
        shot("chords")
        pads.indices.forEach { up(it) }
        open().set("mode", "elastic").type("rjnw").trace("dk")
        shot("elastic")
        up()
        set("mode", "tap").open().set("languages", listOf("ru", "en", "tr")).down(at("space"))
        idle(700)
        shot("languages")
        up()
        set("pinned_tools", listOf("clipboard", "editing", "undo", "voice")).set("incognito", true).set("emoji_key", true)
        storage.place(service, "gap_dp" to 24)
        set("key_borders", false).set("theme", if (theme == "dark") "black" else theme).open().type("so")
        shot("options")
    }
}
